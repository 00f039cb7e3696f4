import {
  Deployment,
  realEmbedder,
  speechFile,
  startOllama,
  startWhisper,
  TEST_MODEL,
  TEST_WHISPER_MODEL,
} from '@edgeai/testing';
import { find, ingested, titlesFound } from './finding';

const SPOKEN = 'Today I went for a long walk in the park.';
let whisper;
beforeAll(async () => (whisper = await startWhisper()));
afterAll(() => whisper?.remove());

describe.each([
  ['embedded', false],
  ['cluster', true],
])('%s', (_profile, separate) => {
  let deployment: Deployment;
  beforeAll(async () => {
    deployment = await Deployment.start(
      { ...realEmbedder, WHISPER_URL: whisper.url, WHISPER_MODEL: TEST_WHISPER_MODEL },
      separate,
    );
  });
  afterAll(() => deployment?.remove());

  test('all-MiniLM-L6-v2 finds by meaning, and the assistant cites only what is relevant', async () => {
    const user = await deployment.user();
    await user.post('/api/documents', { title: 'Vet', text: 'The puppy gets its rabies vaccination in March.' });
    await user.post('/api/documents', { title: 'Lease', text: 'The tenant pays 900 euros a month for the flat.' });
    expect((await user.settled(150_000)).search).toEqual({ mode: 'hybrid', embeddingModel: 'all-MiniLM-L6-v2' });
    expect((await titlesFound(user, 'dog shots')).at(0)).toBe('Vet');
    expect((await user.say('What do my documents say about the rent?')).sources).toMatchObject([{ title: 'Lease' }]);
    expect((await user.say('What do my documents say about volcanoes?')).sources).toEqual([]);
  });

  test.each(['wav', 'mp3', 'm4a', 'ogg', 'webm'])(
    'faster-whisper transcribes %s, and the words are found',
    async (format) => {
      const user = await deployment.user();
      const note = await ingested(user, '/api/voice-notes', speechFile(SPOKEN, format), 'recording');
      expect(note).toMatchObject({ status: 'ready', language: 'en', transcript: expect.stringMatching(/walk/i) });
      expect(await find(user, 'walk')).toMatchObject([{ id: note.id }]);
    },
  );

  test('faster-whisper refuses a damaged recording, which then fails', async () => {
    const note = await ingested(await deployment.user(), '/api/voice-notes', 'OggS and nothing else', 'cut.ogg');
    expect(note).toMatchObject({ status: 'failed', error: expect.stringContaining('could not read') });
  });
});

test('a real Ollama embeds', async () => {
  const ollama = await startOllama();
  const deployment = await Deployment.start(
    { OLLAMA_URL: ollama.url, EDGEAI_EMBEDDING_MODEL: `ollama:${TEST_MODEL}` },
    false,
  );
  try {
    const user = await deployment.user();
    await user.post('/api/journal', { text: 'A heron by the river.' });
    expect(await titlesFound(user, 'heron')).toEqual(['A heron by the river.']);
    expect((await user.settled()).search).toEqual({ mode: 'hybrid', embeddingModel: `ollama:${TEST_MODEL}` });
  } finally {
    await deployment.remove();
    await ollama.remove();
  }
});
