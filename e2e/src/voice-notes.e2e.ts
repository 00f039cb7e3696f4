import { eventually, FakeWhisper } from '@edgeai/testing';
import { find, ingested, silentWav } from './finding';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel({ EDGEAI_RATE_LIMIT: '0' });
const PATH = '/api/voice-notes';
let whisper: FakeWhisper;
beforeAll(async () => (whisper = await FakeWhisper.start()));
afterAll(() => whisper.stop());

test('with no server a note is kept and says why it waits, and is transcribed once there is one', async () => {
  const user = await world.deployment.user();
  const note = await ingested(user, PATH, silentWav('one'), 'Private name.wav');
  expect(note).toMatchObject({ status: 'queued', transcript: null, detail: expect.stringContaining('WHISPER_URL') });
  expect(await user.get(`${PATH}/${note.id}/file`)).toBe(silentWav('one').toString());

  whisper.willAnswer(200, { text: ' Buy oat milk.', language: 'en', duration: 1.5 });
  await world.deployment.restart({ WHISPER_URL: `${whisper.url}/v1` });
  await user.settled();
  expect(await user.get(`${PATH}/${note.id}`)).toMatchObject({
    status: 'ready',
    transcript: 'Buy oat milk.',
    detail: null,
    durationSeconds: 1.5,
  });
  expect(await find(user, 'milk')).toMatchObject([{ kind: 'voice-notes', id: note.id, text: 'Buy oat milk.' }]);
  expect(whisper.bodies.at(-1)).toContain('filename="audio.wav"');

  await user.patch(`${PATH}/${note.id}`, { transcript: 'Buy goat cheese.' });
  await user.settled();
  expect([await find(user, 'milk'), await find(user, 'cheese')]).toMatchObject([[], [{ id: note.id }]]);
  await user.send('DELETE', `${PATH}/${note.id}`);
  expect(await find(user, 'cheese')).toEqual([]);
});

test('a server that lacks the model is waited for', async () => {
  const user = await world.deployment.user();
  const { body } = await user.upload(PATH, silentWav('two'), 'two.wav');
  const read = () => user.get(`${PATH}/${body.id}`);
  await eventually(async () =>
    expect(await read()).toMatchObject({ status: 'queued', detail: expect.stringContaining('WHISPER_MODEL') }),
  );
  whisper.willAnswer(200, { text: 'At last.' });
  await eventually(async () => expect(await read()).toMatchObject({ status: 'ready', transcript: 'At last.' }));
});

test('a recording that the server refuses, or keeps failing on, fails, and can be sent again', async () => {
  const user = await world.deployment.user();
  whisper.willAnswer(415, {});
  const refused = await ingested(user, PATH, silentWav('three'), 'three.wav');
  expect(refused).toMatchObject({ status: 'failed', error: expect.stringContaining('could not read the recording') });
  for (let count = 0; count < 3; count++) whisper.willAnswer(500, {});
  expect(await ingested(user, PATH, silentWav('three'), 'again.wav')).toMatchObject({
    id: refused.id,
    status: 'failed',
    error: expect.stringContaining('HTTP 500'),
  });
});

test('a file that is not audio is refused, whatever its name', async () => {
  const user = await world.deployment.user();
  const { status, body } = await user.upload(PATH, Buffer.from('\ufeffText', 'utf16le'), 'note.mp3');
  expect([status, body.detail, (await user.get(PATH)).items]).toEqual([415, expect.stringContaining('WAV, MP3'), []]);
});
