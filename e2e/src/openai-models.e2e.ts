import { Deployment, eventually, FakeOllama, FakeWhisper, isCluster } from '@edgeai/testing';
import { Redis } from 'ioredis';
import { silentWav } from './finding';
import { clientFor, messages, model, png } from './openai-client';

let deployment, ollama, whisper, user, client;
beforeAll(async () => {
  [ollama, whisper] = [await FakeOllama.start(), await FakeWhisper.start()];
  ollama.installed.push('nomic-embed-text', 'team/own:latest', 'hidden:1b', 'big:120b-cloud');
  ollama.capabilities = { [model]: ['vision'] };
  const served = { EDGEAI_ALLOWED_MODELS: 'nomic-embed-text,team/own', WHISPER_URL: whisper.url };
  deployment = await Deployment.start({ EDGEAI_MODE: 'ollama', OLLAMA_URL: ollama.url, ...served });
  user = await deployment.user({ sub: 'the-caller' });
  client = clientFor(deployment, user.token);
});
afterAll(() => Promise.all([deployment?.remove(), ollama.stop(), whisper.stop()]));

const embed = (body) => client.embeddings.create({ model: 'nomic-embed-text', input: 'rain', ...body });
const transcribe = (body, content = silentWav('sound')) =>
  client.audio.transcriptions.create({ model: 'whisper-1', file: new File([content], 'clip'), ...body });

test('the models are the assistant and what is installed and allowed', async () => {
  expect((await client.models.list()).data.map(({ id }) => id)).toEqual([
    'edgeai',
    model,
    'nomic-embed-text',
    'team/own:latest',
    'whisper-1',
  ]);
  expect(await client.models.retrieve('team/own')).toMatchObject({ id: 'team/own:latest', object: 'model' });
  await expect(client.models.retrieve('hidden:1b')).rejects.toMatchObject({ status: 404, code: 'model_not_found' });
});

test('a model is used only for what it can do', async () => {
  await expect(embed({ model })).rejects.toThrow('400 That is not an embedding model');
  await expect(embed({ model: 'all-MiniLM-L6-v2' })).rejects.toMatchObject({ status: 404 });
  await expect(client.chat.completions.create({ model: 'nomic-embed-text', messages })).rejects.toThrow(
    '400 That model cannot chat',
  );
});

test('embeddings keep their order, are alike in both encodings, and get no prefix or cut', async () => {
  const input = Array.from({ length: 70 }, (_, index) => `word${index}`);
  const { data } = await embed({ input });
  expect(data.map(({ index, embedding }) => [index, embedding.length])).toEqual(input.map((_, index) => [index, 512]));
  expect((await embed({ input: input[69], encoding_format: 'float' })).data[0].embedding).toEqual(
    Array.from(data[69].embedding),
  );
  expect(data[69].embedding).not.toEqual(data[5].embedding);
  expect(ollama.requests.findLast(({ path }) => path === '/api/embed').body).toMatchObject({
    input: ['word69'],
    truncate: false,
  });
});

test('a shortened embedding has unit length', async () => {
  const [{ embedding }] = (await embed({ input: 'it may rain in Oslo or in Rome on Friday', dimensions: 300 })).data;
  expect([embedding.length, Math.hypot(...embedding)]).toEqual([300, expect.closeTo(1)]);
});

test.each([
  [{ input: [[1, 2]] }, 'input.0'],
  [{ input: '' }, 'input.0'],
  [{ input: [] }, 'input'],
  [{ dimensions: 513 }, 'dimensions'],
])('embeddings of %j are refused', (body, param) => expect(embed(body)).rejects.toMatchObject({ status: 400, param }));

test('a recording is transcribed in each format, and not kept', async () => {
  const answers = [];
  for (const response_format of [undefined, 'text', 'verbose_json']) {
    whisper.willAnswer(200, { text: ' Hallo.', language: 'de', duration: 1.5 });
    answers.push(await transcribe({ language: 'de', response_format }));
  }
  expect(answers).toEqual([
    { text: 'Hallo.' },
    'Hallo.',
    { task: 'transcribe', text: 'Hallo.', language: 'de', duration: 1.5 },
  ]);
  expect(whisper.bodies.at(-1)).toMatch(/"language"\s+de.*audio\.wav.*sound/s);
  expect((await user.get('/api/voice-notes')).items).toEqual([]);
});

test('what cannot be transcribed says why', async () => {
  await expect(transcribe({}, 'words')).rejects.toMatchObject({ status: 415 });
  await expect(transcribe({ model: 'other' })).rejects.toMatchObject({ status: 404 });
  await expect(transcribe({ response_format: 'srt' })).rejects.toMatchObject({ param: 'response_format' });
  await expect(transcribe({ timestamp_granularities: ['word'] })).rejects.toMatchObject({
    param: 'timestamp_granularities[]',
  });
  await expect(transcribe({})).rejects.toThrow(/^503 .*WHISPER_URL\.$/);
});

test('no text, image or sound shows in Redis or the logs, and a pool model keeps no history', async () => {
  const marker = 'Xylophonequasar';
  let traffic = '';
  const redis = isCluster ? new Redis(deployment.redis.url) : undefined;
  const monitor = await redis?.monitor();
  monitor?.on('monitor', (_time, command) => (traffic += command.join(' ')));

  const content = [
    { type: 'text', text: marker },
    { type: 'image_url', image_url: { url: `data:image/png;base64,${png(marker)}` } },
  ];
  ollama.willAnswer(marker);
  await client.chat.completions.create({ model, messages: [{ role: 'user', content }] });
  await expect(client.chat.completions.create({ model: marker, messages })).rejects.toMatchObject({ status: 404 });
  await embed({ input: marker });
  whisper.willAnswer(200, { text: marker });
  await transcribe({}, silentWav(marker));

  await redis?.echo('the-end');
  await eventually(() => expect(traffic.includes('the-end')).toBe(isCluster));
  monitor?.disconnect();
  redis?.disconnect();
  for (const seen of [deployment.logs, ...(isCluster ? [traffic] : [])]) {
    const secrets = [marker, png(marker), silentWav(marker).toString('base64')];
    expect(['the-caller', ...secrets].filter((text) => seen.includes(text))).toEqual(['the-caller']);
  }
  expect((await user.get('/api/chat-history')).items).toEqual([]);
});
