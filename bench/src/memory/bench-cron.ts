// The peak memory of `edgeai cron` over 100,000 facts of 1,000 users: npm run bench:cron -- [--cluster]
import { join } from 'node:path';
import { loadSettings } from '@edgeai/config';
import { memoryOn } from '@edgeai/memory';
import { userIdSchema } from '@edgeai/schemas';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { edgeai, scratchFolder, startMongodb } from '@edgeai/testing';

const [USERS, FACTS_A_USER] = [1000, 100];
const REPORT_PEAK = `--import=data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))`;

const folder = scratchFolder();
const mongodb = process.argv.includes('--cluster') ? await startMongodb() : undefined;
const environment = {
  EDGEAI_DATA_DIR: folder.path,
  MONGODB_URI: mongodb?.url,
  ENCRYPTION_KEY: 'k'.repeat(32),
  EDGEAI_BACKEND_TIMEOUT_MS: '30000',
};

/** A fifth of the facts are due for promotion, and one in fifty contradicts another. */
async function seed(): Promise<void> {
  const store = await openStore({
    location: mongodb
      ? { mongodbUri: mongodb.url, timeoutMs: 30_000 }
      : { sqliteFile: join(folder.path, 'edgeai.sqlite') },
    encryptionKey: environment.ENCRYPTION_KEY,
    policy: 'all',
    logger: createLogger('bench', 'warn'),
  });
  const { facts } = memoryOn(store, loadSettings({ storeOnly: true }, environment));
  for (let user = 0; user < USERS; user++) {
    const added = Array.from({ length: FACTS_A_USER }, (_, number) => {
      const fact = `My favourite thing of kind ${number} is the one that I found on a long walk in ${1900 + number}`;
      return facts.add(userIdSchema.parse(`user-${user}`), {
        fact,
        category: 'preference',
        confidence: 0.95,
        relevanceScore: number % 5 === 3 ? 3 : 1,
        verified: false,
        meaning: {
          slot: `me/favourite/${number % 50 === 1 ? number - 1 : number}`,
          value: String(number),
          single: true,
        },
        history: [{ type: 'stated', quote: fact, at: Date.now() + number }],
      });
    });
    await Promise.all(added);
  }
  await store.close();
}

try {
  await seed();
  for (const run of ['First run', 'Second run']) {
    const cron = edgeai(['cron'], { ...environment, NODE_OPTIONS: REPORT_PEAK });
    if ((await cron.exited) !== 0) throw new Error(`The cron failed:\n${cron.output}`);
    const [[report], [, kilobytes]] = [await cron.printed(/^\{"users".*/m), await cron.printed(/^peak (\d+)/m)];
    console.log(`${run}: at most ${(Number(kilobytes) / 1024).toFixed(0)} MB resident; ${report}`);
  }
} finally {
  await mongodb?.remove();
  folder.remove();
}
