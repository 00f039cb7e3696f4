import { setTimeout as sleep } from 'node:timers/promises';
import { memoryOn } from '@edgeai/memory';
import { catalogue, IndexRequests, JobClient, openBroker, Reconciler } from '@edgeai/messaging';
import { followedRecords, IndexBacklog } from '@edgeai/retrieval';
import { userIdSchema } from '@edgeai/schemas';
import { rotateKey } from '@edgeai/store';
import { eventually } from '@edgeai/testing';
import pLimit from 'p-limit';
import { clockOf, type Costs, CpuMeter, ownClock } from './cpu-meter';
import { collectionUrl } from './stored-sizes';
import { clocksOf, type Cluster, withCluster } from './with-cluster';

const [USERS, FACTS_A_USER] = [2000, 10];
const users = Array.from({ length: USERS }, (_, number) => userIdSchema.parse(`user-${number}`));

/** The users have no records, so this is the cost of visiting each and none of embedding. */
async function rebuildIndex({ deployment }: Cluster): Promise<number> {
  const observer = await deployment.user();
  await fetch(await collectionUrl(deployment), { method: 'DELETE' });
  await deployment.process('rag').printed(/being rebuilt from the store/);
  while (JSON.stringify(await observer.get('/api/edgeai/status')).includes('reindexing')) await sleep(2000);
  return USERS;
}

async function addFacts({ store, settings }: Cluster): Promise<void> {
  const { facts } = memoryOn(store, settings);
  await pLimit(32).map(users, async (user) => {
    for (let number = 0; number < FACTS_A_USER; number++) {
      const fact = `My favourite thing of kind ${number} is the one that I found on a long walk`;
      const history = [{ type: 'stated' as const, quote: fact, at: Date.now() }];
      await facts.add(user, {
        fact,
        category: 'preference',
        confidence: 0.9,
        relevanceScore: 1,
        verified: false,
        history,
      });
    }
  });
}

/** What a gateway, the cron and `rotate-key` do, run in this process so that their start-up is not counted. */
async function measureWalks(cluster: Cluster): Promise<Record<string, Costs>> {
  const { deployment, store, storeOptions, settings } = cluster;
  const { logger, encryptionKey } = storeOptions;
  const redis = { url: settings.REDIS_URL ?? '', prefix: 'edgeai', timeoutMs: settings.EDGEAI_BACKEND_TIMEOUT_MS };
  const broker = await openBroker({ redis, logger });
  const jobs = new JobClient(catalogue, broker, store.keyring, logger);
  const meter = new CpuMeter({
    itself: ownClock,
    Redis: clockOf(deployment.redis?.process),
    MongoDB: clockOf(deployment.mongodb?.process),
  });
  const backlog = new IndexBacklog(followedRecords(store), new IndexRequests(jobs, logger));
  const reconcile = async (): Promise<number> => {
    const reconciler = new Reconciler([backlog], 3_600_000, logger);
    await reconciler.start();
    await reconciler.stop();
    return USERS;
  };
  const cron = async (): Promise<number> => (await memoryOn(store, settings).upkeep.runForAll(logger)).users;
  const rotation = { ...storeOptions, encryptionKey: 'n'.repeat(32), previousEncryptionKey: encryptionKey };
  try {
    // The first passes queue the jobs and write the ledgers. Later ones are the usual case.
    await reconcile();
    await cron();
    await meter.calibrate();
    return {
      'reconciler, a user with work waiting': await meter.measure(reconcile),
      'cron, a user': await meter.measure(cron),
      'rotate-key, a user': await meter.measure(async () => (await rotateKey(rotation)).rewrapped),
    };
  } finally {
    await jobs.close();
    await broker.close();
  }
}

export async function benchUsers(): Promise<void> {
  await withCluster({}, async (cluster) => {
    const { deployment, store } = cluster;
    await eventually(() => collectionUrl(deployment));
    const meter = new CpuMeter(clocksOf(deployment));
    const empty = await meter.calibrate();
    await pLimit(32).map(users, (user) => store.keyring.keyOf(user));
    const running = {
      'at rest with no users, a second': empty,
      [`at rest with ${USERS} users, a second`]: await meter.calibrate(),
      'rebuilding the index, a user': await meter.measure(() => rebuildIndex(cluster)),
    };
    await deployment.halt('SIGTERM');
    await addFacts(cluster);
    const walks = await measureWalks(cluster);
    console.log('CPU milliseconds of the work that grows with the number of users');
    console.table({ ...running, ...walks });
  });
}
