import { edgeai, eventually, isCluster } from '@edgeai/testing';
import { Redis } from 'ioredis';
import { find, ingested, silentWav } from './finding';
import { storedBytes } from './stored-bytes';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel();

/** The word in any letter case, in hexadecimal, or in base64 at any of its three alignments. */
function reveals(bytes: string, word: string) {
  const base64 = [0, 1, 2].map((skip) => Buffer.from(word.slice(skip)).toString('base64').slice(0, -4));
  const encoded = [...base64, Buffer.from(word).toString('hex')];
  return bytes.toLowerCase().includes(word.toLowerCase()) || encoded.some((form) => bytes.includes(form));
}

const stored = async () => Object.values(await storedBytes(world.deployment)).join();

test('a marker word is nowhere in the store, in anything sent to Redis, or in the logs', async () => {
  const marker = 'Xylophonequasar';
  let traffic = '';
  const redis = isCluster ? new Redis(world.deployment.redis.url) : undefined;
  const monitor = await redis?.monitor();
  monitor?.on('monitor', (_time, command) => (traffic += command.join(' ')));

  const user = await world.deployment.user({ sub: 'marked-user' });
  await user.patch('/api/me', { persona: marker, home: marker });
  const { key } = await user.post('/api/keys', { name: marker });
  await user.post('/api/connections', {
    name: marker,
    company: marker,
    emails: [`${marker}@example.com`],
    notes: marker,
  });
  await user.post('/api/journal', { text: marker });
  await user.post('/api/events', { title: marker, location: marker, start: '2026-03-02' });
  await user.send(
    'POST',
    '/api/edgeai/command',
    { message: `add connection Ann ${marker}` },
    { 'idempotency-key': marker },
  );
  expect((await user.say('Who should I reconnect with?')).reply).toContain(marker);
  await user.post('/api/edgeai/classify', { message: `add connection ${marker}` });
  world.ollama.willAnswer('It is ', marker);
  expect((await (await user.stream(`Explain ${marker}`)).read()).at(-1).data.reply).toContain(marker);
  await ingested(user, '/api/documents', `# ${marker}\n\n${marker}`, `${marker}.md`);
  await ingested(user, '/api/documents', `%PDF-1.4 ${marker}`, `${marker}.pdf`);
  const note = await ingested(user, '/api/voice-notes', silentWav(marker), `${marker}.wav`);
  await user.patch(`/api/voice-notes/${note.id}`, { transcript: marker });
  await user.settled();
  expect(new Set((await find(user, marker)).map(({ kind }) => kind)).size).toBe(5);

  const body = { model: 'llama3.2:3b', messages: [{ role: 'user', content: marker }] };
  const line = JSON.stringify({ custom_id: marker, method: 'POST', url: '/v1/chat/completions', body });
  world.ollama.willAnswer(marker);
  world.ollama.willAnswer(marker);
  for (const [content, status] of [
    [line, 'completed'],
    [marker, 'failed'],
  ]) {
    const file = await user.upload('/v1/files', content, marker, { purpose: 'batch' });
    const options = { endpoint: '/v1/chat/completions', completion_window: '24h', metadata: { [marker]: marker } };
    const { id } = await user.post('/v1/batches', { ...options, input_file_id: file.body.id });
    await eventually(async () => expect((await user.get(`/v1/batches/${id}`)).status).toBe(status));
  }
  const run = await user.upload('/api/runs', `${marker}\n${marker}`, marker, { template: `{{${marker}}}` });
  await eventually(async () => expect((await user.get(`/api/runs/${run.body.id}`)).counts.completed).toBe(1));

  // The paths on which errors are logged.
  const held = world.ollama.hold();
  const broken = await user.stream(`Explain ${marker}`);
  (await held).response.end(`{"message":{"content":"${marker}\n{"message":"${marker}`);
  expect((await broken.read()).at(-1).event).toBe('error');
  world.ollama.willRefuse(500, `error parsing tool call: raw='${marker}'`);
  expect((await user.send('POST', '/api/edgeai/command', { message: `Explain ${marker}` })).status).toBe(502);
  await user.send('POST', '/api/edgeai/command', `{"message": ${marker}}`);
  await user.send('POST', '/api/edgeai/command', { message: 'hi', timeZone: marker, [marker]: 1 });
  for (const path of [`/api/connections/${marker}`, `/${marker}`, `/api/journal?cursor=${marker}`])
    await user.send('GET', path);

  await redis?.echo('the-end');
  await eventually(() => expect(traffic.includes('the-end')).toBe(isCluster));
  monitor?.disconnect();
  redis?.disconnect();

  const places = { store: await stored(), logs: world.deployment.logs, ...(isCluster && { traffic }) };
  for (const [place, bytes] of Object.entries(places)) {
    // The user's id is not sealed, which shows that the search does see this place.
    expect([place, reveals(bytes, 'marked-user')]).toEqual([place, true]);
    for (const secret of [marker, key, user.token]) expect([place, reveals(bytes, secret)]).toEqual([place, false]);
  }
});

test('the selective policy leaves general and chitchat turns readable, and nothing else', async () => {
  await world.deployment.restart({ EDGEAI_ENCRYPTION: 'selective' });
  const user = await world.deployment.user();
  const { conversationId } = await user.say('add connection Sealedperson');
  await user.say('howdy', { conversationId });
  world.ollama.willAnswer('Plainanswer');
  await user.say('Explain Plainquestion', { conversationId });

  const bytes = await stored();
  const words = ['howdy', 'Plainquestion', 'Plainanswer', 'Sealedperson'];
  expect(words.map((word) => reveals(bytes, word))).toEqual([true, true, true, false]);

  await world.deployment.restart({ EDGEAI_ENCRYPTION: 'all' });
  expect((await user.get(`/api/chat-history/${conversationId}`)).messages).toHaveLength(6);
});

test('a wrong ENCRYPTION_KEY stops start-up and changes nothing', async () => {
  const user = await world.deployment.user();
  const { id } = await user.post('/api/journal', { text: 'Still here' });
  await user.settled();
  await world.deployment.halt('SIGTERM');
  const before = await storedBytes(world.deployment);

  const environment = { ...world.deployment.environment, ENCRYPTION_KEY: 'not-the-key-'.repeat(4) };
  for (const parameters of isCluster ? [['gateway'], ['intent-router'], ['inference'], ['rag']] : [[]]) {
    const attempt = edgeai(['serve', ...parameters], environment);
    expect(await attempt.exited).toBe(1);
    expect(attempt.output).toMatch(/^edgeai: ENCRYPTION_KEY is not the key this data was encrypted with/);
  }
  expect(await storedBytes(world.deployment)).toEqual(before);

  await world.deployment.launch();
  expect((await user.get(`/api/journal/${id}`)).text).toBe('Still here');
});
