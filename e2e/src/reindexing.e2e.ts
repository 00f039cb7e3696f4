import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, isCluster } from '@edgeai/testing';
import { find, titlesFound } from './finding';
import { storedBytes } from './stored-bytes';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel({ EDGEAI_RATE_LIMIT: '0', EDGEAI_EMBEDDING_MODEL: 'ollama:all-minilm' });
const statusOf = async (user) => (await user.get('/api/edgeai/status')).search;
const inputsOf = (model) =>
  world.ollama.requests.filter(({ body }) => body.model === model).flatMap(({ body }) => body.input);
const qdrant = async (path, method) =>
  (await (await fetch(world.deployment.qdrant.url + path, { method })).json()).result;

async function withNotes() {
  const user = await world.deployment.user();
  await user.post('/api/documents', { title: 'Car', text: 'Car.' });
  await user.post('/api/documents', { title: 'Dog.', text: 'Dog.' });
  await user.settled();
  return user;
}

test('what is written while the model is away is found by its words, and by its meaning once the model is back', async () => {
  const installed = world.ollama.embedders;
  const user = await withNotes();
  world.ollama.embedders = {};
  await user.post('/api/journal', { text: 'Doctor.' });
  expect(await titlesFound(user, 'doctor')).toEqual(['Doctor.']);
  expect(await statusOf(user)).toMatchObject({
    mode: 'lexical',
    detail: expect.stringContaining('ollama pull all-minilm'),
  });

  world.ollama.embedders = installed;
  await eventually(async () => expect(await titlesFound(user, 'physician')).toEqual(['Doctor.']));
  expect((await statusOf(user)).mode).toBe('hybrid');
});

test('another model gets its index in the background, while the old one is searched and kept up to date', async () => {
  const user = await withNotes();
  const release = world.ollama.holdEmbeddings(/^search_document: Car/);
  await world.deployment.restart({ EDGEAI_EMBEDDING_MODEL: 'ollama:nomic-embed-text' });
  await eventually(() => expect(inputsOf('nomic-embed-text').join()).toContain('search_document: Car\nCar.'));
  expect(await statusOf(user)).toEqual({
    mode: 'hybrid',
    embeddingModel: 'ollama:all-minilm',
    reindexing: { embeddingModel: 'ollama:nomic-embed-text' },
  });
  await user.post('/api/journal', { text: 'Doctor.' });
  await eventually(async () => expect(await find(user, 'physician')).toMatchObject([{ text: 'Doctor.' }]));
  expect(await find(user, 'automobile')).toMatchObject([{ title: 'Car' }]);

  await world.deployment.halt('SIGKILL', 'rag');
  release();
  await world.deployment.launch();
  await user.settled(150_000);
  expect(await statusOf(user)).toEqual({ mode: 'hybrid', embeddingModel: 'ollama:nomic-embed-text' });
  for (const [query, title] of Object.entries({ automobile: 'Car', hound: 'Dog.', physician: 'Doctor.' })) {
    expect(await titlesFound(user, query)).toEqual([title]);
  }
  expect(inputsOf('nomic-embed-text')).toContain('search_query: hound');
}, 180_000);

test('a model that cannot be had leaves the index as it is, and the status says why', async () => {
  const user = await withNotes();
  const { embeddingModel } = await statusOf(user);
  await world.deployment.restart({ EDGEAI_EMBEDDING_MODEL: 'ollama:absent' });
  const detail = expect.stringContaining('ollama pull absent');
  await eventually(async () => expect(await statusOf(user)).toEqual({ mode: 'hybrid', embeddingModel, detail }));
  expect(await titlesFound(user, 'hound')).toEqual(['Dog.']);
  await world.deployment.restart({ EDGEAI_EMBEDDING_MODEL: embeddingModel });
});

test('an index that is lost is rebuilt from the store', async () => {
  const user = await withNotes();
  await world.deployment.halt('SIGTERM');
  if (isCluster) {
    const { aliases } = await qdrant('/aliases');
    expect(aliases).toEqual([{ alias_name: 'edgeai', collection_name: expect.stringMatching(/^edgeai_ollama_/) }]);
    await qdrant(`/collections/${aliases[0].collection_name}`, 'DELETE');
  } else {
    rmSync(join(world.deployment.dataFolder, 'search.sqlite'));
  }
  await world.deployment.launch();
  expect([await titlesFound(user, 'automobile'), await titlesFound(user, 'hound')]).toEqual([['Car'], ['Dog.']]);
});

test('a deleted document leaves nothing in the store or the index', async () => {
  const user = await world.deployment.user();
  const { body } = await user.upload('/api/documents', 'Here today.', 'note.txt');
  const traces = async () => {
    await user.settled();
    await world.deployment.halt('SIGTERM');
    const dump = Object.values(await storedBytes(world.deployment)).join();
    await world.deployment.launch();
    return dump.includes(body.id);
  };
  expect(await traces()).toBe(true);
  await user.send('DELETE', `/api/documents/${body.id}`);
  expect(await traces()).toBe(false);
});
