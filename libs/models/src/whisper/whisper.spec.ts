import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { listenOnLoopback } from '@edgeai/testing';
import { whisper } from './whisper';

const audio = { content: Buffer.from('the sound'), fileName: 'note.wav', mediaType: 'audio/wav' };
let url, requests, answer;
const server = createServer(async (request, response) => {
  requests.push({ path: request.url, authorization: request.headers.authorization, body: await readText(request) });
  answer(response);
});
const transcribe = (settings = {}, signal = new AbortController().signal) =>
  whisper({ WHISPER_URL: url, WHISPER_MODEL: 'tiny', ...settings })(audio, 'de', signal);

beforeAll(async () => (url = `http://127.0.0.1:${await listenOnLoopback(server)}`));
beforeEach(() => (requests = []));
afterAll(() => once(server.close(), 'close'));

test('there is no client without an address', () => {
  expect(whisper({ WHISPER_MODEL: 'tiny' })).toBeUndefined();
});

test.each(['', '/v1', '/v1/audio/transcriptions'])('an address that ends in "%s" reaches the route', async (ending) => {
  answer = (response) => response.end('{"text":" Hallo. ","language":"de","duration":"1.5"}');
  const transcription = await transcribe({ WHISPER_URL: url + ending, WHISPER_API_KEY: 'key' });
  expect(transcription).toEqual({ text: 'Hallo.', language: 'de', durationSeconds: 1.5 });
  const body = expect.stringMatching(/"model"\s+tiny.*"language"\s+de.*filename="note.wav".*the sound/s);
  expect(requests).toEqual([{ path: '/v1/audio/transcriptions', authorization: 'Bearer key', body }]);
});

test('only the text is needed', async () => {
  answer = (response) => response.end('{"text":"","duration":null}');
  expect(await transcribe()).toEqual({ text: '', language: null, durationSeconds: null });
});

test.each([
  [401, 'model_unavailable', 'WHISPER_API_KEY'],
  [403, 'model_unavailable', 'WHISPER_API_KEY'],
  [404, 'model_unavailable', 'does not have tiny'],
  [405, 'model_unavailable', 'WHISPER_URL'],
  ...[408, 429, 502, 503, 504].map((status) => [status, 'model_unavailable', 'busy or starting']),
  [413, 'unreadable_file', 'too large'],
  ...[400, 415, 422].map((status) => [status, 'unreadable_file', 'could not read the recording']),
  [500, 'model_failed', 'HTTP 500'],
  [200, 'model_failed', 'WHISPER_URL'],
])("HTTP %i is %s, without the server's words", async (status, code, reason) => {
  answer = (response) => response.writeHead(status).end('{"detail":"/srv/Secretword"}');
  const failure = transcribe();
  await expect(failure).rejects.toMatchObject({ code, message: expect.stringContaining(reason) });
  await expect(failure).rejects.not.toThrow('Secretword');
});

test.each([
  ['a web page', (response) => response.end('<html>'), 'model_failed'],
  ['a dropped connection', (response) => response.destroy(), 'model_unavailable'],
  ['a cut answer', (response) => response.write('{"text":', () => response.destroy()), 'model_unavailable'],
  ['a redirect', (response) => response.writeHead(307, { location: '/elsewhere' }).end(), 'model_unavailable'],
])('%s ends the attempt', async (_name, send, code) => {
  answer = send;
  await expect(transcribe()).rejects.toMatchObject({ code });
  expect(requests).toHaveLength(1);
});

test('aborting gives its own reason', async () => {
  const controller = new AbortController();
  answer = () => controller.abort(new Error('enough'));
  await expect(transcribe({}, controller.signal)).rejects.toThrow('enough');
});
