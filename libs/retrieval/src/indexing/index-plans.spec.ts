import { join } from 'node:path';
import { createEmbedder } from '@edgeai/embeddings';
import { DomainError } from '@edgeai/errors';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { FakeOllama, scratchFolder } from '@edgeai/testing';
import { openVectors } from '@edgeai/vectors';
import { Embedders, Indexer, IndexKeeper, IndexPlans, Searcher, searchStatus } from '../index';
import { plainSource } from '../sources/source';

const logger = createLogger('test', 'silent');
const { signal } = new AbortController();
const MODEL = 'ollama:all-minilm';
let folder, ollama, store, vectors, notes, worker;

function startWorker(model) {
  const settings = { OLLAMA_URL: [ollama.url], EDGEAI_MODEL_IDLE_SECONDS: 60 };
  const embedders = new Embedders((name) => createEmbedder(name, { settings, entry: '' }));
  const sources = [plainSource('journal', notes, ({ text }) => ({ texts: [text], title: 'Note' }))];
  const plans = new IndexPlans(store, vectors, embedders, { model, alias: 'test' }, logger);
  const keeper = new IndexKeeper(store, plans, vectors, embedders, sources, logger);
  const indexer = new Indexer(sources, plans, vectors, embedders, store.keyring, 4);
  const searcher = new Searcher(sources, plans, vectors, embedders, store.keyring);
  return {
    plans,
    tend: () => keeper.tend(signal),
    index: () => indexer.update('ann', 'notes', signal),
    find: async (query) => (await searcher.search('ann', { query, limit: 5 })).map(({ id }) => id),
    status: async () => searchStatus((await plans.repair()).document, embedders),
  };
}

const plan = async () => (await worker.plans.repair()).document;

async function catchUp() {
  for (const step of [worker.tend, worker.index, worker.tend]) await step();
}

beforeEach(async () => {
  [folder, ollama] = [scratchFolder(), await FakeOllama.start()];
  const location = (name) => ({ sqliteFile: join(folder.path, name) });
  store = await openStore({ location: location('store'), encryptionKey: 'k'.repeat(32), policy: 'all', logger });
  vectors = await openVectors({ location: location('search'), alias: 'test' });
  notes = store.followedCollection({ name: 'notes', keys: {}, indexes: [], followed: ({ text }) => text });
  worker = startWorker(MODEL);
  await notes.insert('ann', 'car', { text: 'The car is red' });
  await catchUp();
});
afterEach(async () => {
  await Promise.all([ollama.stop(), store.close(), vectors.close()]);
  folder.remove();
});

describe('when a model keeps its name and gives vectors of another length', () => {
  test('searches go on by words, on every worker, until the index is rebuilt', async () => {
    const [{ active }, other] = [await plan(), startWorker(MODEL)];
    expect(await worker.find('automobile')).toEqual(['car']);
    ollama.embedders['all-minilm'] = 256;
    const found = await Promise.all([worker.find('car'), other.find('red'), worker.find('automobile')]);
    expect(found).toEqual([['car'], ['car'], []]);
    expect(await worker.status()).toMatchObject({ mode: 'lexical', reindexing: { embeddingModel: MODEL } });
    await catchUp();
    expect(await other.find('automobile')).toEqual(['car']);
    expect(await worker.status()).toEqual({ mode: 'hybrid', embeddingModel: MODEL });
    expect(await vectors.exists(active.collection)).toBe(false);
  });

  test('a new record is indexed by its words, and later by its meaning', async () => {
    ollama.embedders['all-minilm'] = 256;
    await notes.insert('ann', 'dog', { text: 'The dog barks' });
    await worker.index();
    expect(await worker.find('dog')).toEqual(['dog']);
    await catchUp();
    expect([await worker.find('hound'), await worker.find('automobile')]).toEqual([['dog'], ['car']]);
  });

  test('a collection that was being built for it is begun again, and the active one keeps its vectors', async () => {
    worker = startWorker('ollama:nomic-embed-text');
    await worker.tend();
    const { active, building } = await plan();
    ollama.embedders['nomic-embed-text'] = 256;
    await worker.index();
    expect([(await plan()).active, await worker.find('automobile')]).toEqual([active, ['car']]);
    await catchUp();
    expect((await plan()).active).toMatchObject({ model: 'ollama:nomic-embed-text', dimensions: 256 });
    expect([await worker.find('automobile'), await vectors.exists(building.collection)]).toEqual([['car'], false]);
  });
});

test('a refusal for any other reason is passed on, and leaves the plan alone', async () => {
  const [before, refusal] = [await plan(), new DomainError('invalid_request', 'No.')];
  await expect(worker.plans.use(() => Promise.reject(refusal))).rejects.toBe(refusal);
  expect(await plan()).toEqual(before);
});

test('a collection that is gone is rebuilt from the store', async () => {
  await vectors.drop((await plan()).active.collection);
  expect(await worker.find('car')).toEqual([]);
  await catchUp();
  expect(await worker.find('automobile')).toEqual(['car']);
});
