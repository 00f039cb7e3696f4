// Has the built product make the fixtures of the format that it writes: npm run generate:fixtures -- NAME
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { edgeai, eventually, FakeOllama, located, startMongodb, zipFile } from '@edgeai/testing';
import { rowCounts } from '../account/backends';
import { exportOf } from '../account/exports';
import { answerEverything, seedEverything } from '../account/seed-everything';
import { FIXTURES, startFrozenInstall } from './frozen-install';

const folder = join(FIXTURES, process.argv[2] ?? '');
if (!process.argv[2] || existsSync(folder)) {
  throw new Error(`Name a new folder of ${FIXTURES}, such as format-2. A fixture is never made again.`);
}

async function runCron({ environment }) {
  const cron = edgeai(['cron'], environment);
  if ((await cron.exited) !== 0) throw new Error(cron.output);
}

/** Gives the files of one fixture. `snapshot` reads the stopped store. */
async function make(name, settings, snapshot) {
  const ollama = await FakeOllama.start();
  answerEverything(ollama);
  const models = { EDGEAI_MODE: 'ollama', OLLAMA_URL: ollama.url, EDGEAI_EMBEDDING_MODEL: 'ollama:all-minilm' };
  const { deployment, user } = await startFrozenInstall(0, { ...models, EDGEAI_LEARN_IDLE_SECONDS: '1', ...settings });
  try {
    const ann = await user('ann');
    const [seeded] = await Promise.all([seedEverything(ann), (await user('bob')).send('DELETE', '/api/me')]);
    const doomed = await ann.post('/api/journal', { text: 'A tamarind that is deleted.' });
    await ann.settled();
    await runCron(deployment);
    // Indexing is held up, so that the store has work left in it.
    ollama.holdEmbeddings(/gooseberry/);
    await ann.post('/api/journal', { text: 'A gooseberry that was never indexed.' });
    await eventually(async () => {
      const { series } = await ann.get('/api/admin/usage?hours=1');
      if (series[0].messages !== 5) throw new Error('Usage is not stored yet');
    });
    const exported = await exportOf(deployment.url(), ann);
    await ann.send('DELETE', `/api/journal/${doomed.id}`);
    await deployment.halt('SIGKILL');

    const empty = Object.entries(await rowCounts(deployment)).filter(([, rows]) => rows === 0);
    if (empty.length > 0) throw new Error(`Add these to seedEverything: ${empty.map(([table]) => table).join(', ')}`);
    const known = `${JSON.stringify({ ...seeded, deletedId: doomed.id }, null, 2)}\n`;
    return { ...snapshot(deployment), [`${name}-export.zip`]: exported, [`${name}.json`]: known };
  } finally {
    await deployment.remove();
    await ollama.stop();
  }
}

const mongodb = await startMongodb();
try {
  const files = {
    ...(await make('sqlite', {}, ({ dataFolder }) => ({
      'data-folder.zip': zipFile({ 'edgeai.sqlite': readFileSync(join(dataFolder, 'edgeai.sqlite')) }),
    }))),
    ...(await make('mongodb', { MONGODB_URI: mongodb.url }, () => ({
      'mongodump.archive.gz': execFileSync(located('mongodump'), [
        ...[`--uri=${mongodb.url}`, '--db=edgeai', '--archive', '--gzip', '--quiet'],
      ]),
    }))),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
} finally {
  await mongodb.remove();
}
