import { once } from 'node:events';
import { request } from 'node:http';
import { eventually, limitTests } from '@edgeai/testing';
import Fastify from 'fastify';
import { limitUploads } from './limit-uploads';

const MB = 1024 * 1024;
const closings = [];
let app, url, admitted, refused, clients, checkToken;

beforeEach(async () => {
  [admitted, refused, clients, checkToken] = [[], [], [], undefined];
  app = Fastify({ forceCloseConnections: true });
  app.addHook('onRequest', async (_request, reply) => void (await checkToken?.(reply)));
  limitUploads(app);
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  app.setErrorHandler((error, _request, reply) => (refused.push(error), reply.code(429).send()));
  const hold = (_request, reply) => void admitted.push(reply);
  app.post('/upload', { config: { upload: {} } }, hold).post('/other', hold);
  url = await app.listen({ host: '127.0.0.1', port: 0 });
});
afterEach(async () => {
  for (const client of clients) client.destroy();
  await Promise.all(closings.splice(0));
  await app.close();
});

/** Sends only the headers. Destroying the request is a hang-up, which Node reports as an error. */
function begin(bytes, path = '/upload') {
  const headers = { 'content-type': 'audio/wav', ...(bytes && { 'content-length': bytes }) };
  const client = request(url + path, { method: 'POST', headers, agent: false });
  client.on('error', ({ code }) => expect(code).toBe('ECONNRESET')).flushHeaders();
  clients.push(client);
  closings.push(new Promise((resolve) => client.once('close', resolve)));
  return client;
}

async function isAdmitted(bytes, path = undefined) {
  const [before, decided] = [admitted.length, admitted.length + refused.length];
  begin(bytes, path);
  await eventually(() => expect(admitted.length + refused.length).toBe(decided + 1));
  return admitted.length > before;
}

async function fill(bytes, count = 6) {
  for (let at = 0; at < count; at++) expect(await isAdmitted(bytes)).toBe(true);
}

test.each([
  ['the largest size', 50 * MB],
  ['unknown length', undefined],
  ['a length past the limit', 900 * MB],
])('six uploads of %s leave no room for a seventh, but other routes go on', async (_name, bytes) => {
  await fill(bytes);
  expect([await isAdmitted(1), await isAdmitted(50 * MB, '/other')]).toEqual([false, true]);
  expect(refused).toMatchObject([{ code: 'rate_limited', details: { retryAfter: 2 } }]);
});

const atOnce = async (bytes) => {
  await fill(49 * MB);
  const fits = await isAdmitted(bytes - 6 * 49 * MB);
  for (const reply of admitted.splice(0)) await Promise.all([once(reply.raw, 'close'), void reply.send()]);
  return fits ? undefined : `429 ${refused[0].code}`;
};
test.each(
  limitTests('Uploads', {
    'Files and large bodies on their way to one gateway': { refusal: /rate_limited/, attempts: atOnce },
  }),
)('%s', (_name, check) => check());

test('a small file fits where a large one was refused', async () => {
  await fill(49 * MB);
  expect([await isAdmitted(7 * MB), await isAdmitted(6 * MB), await isAdmitted(1)]).toEqual([false, true, false]);
});

test.each([
  ['is answered', () => admitted[0].send()],
  ['is abandoned', () => clients[0].destroy()],
])('an upload that %s gives its room back, once', async (_name, end) => {
  await fill(50 * MB);
  const closed = once(admitted[0].raw, 'close');
  end();
  await closed;
  expect([await isAdmitted(50 * MB), await isAdmitted(1)]).toEqual([true, false]);
});

test('a client that left while its token was checked takes no room', async () => {
  await new Promise((resolve) => {
    checkToken = (reply) => (clients[0].destroy(), once(reply.raw, 'close').then(() => setImmediate(resolve)));
    begin(50 * MB);
  });
  checkToken = undefined;
  await fill(50 * MB);
});
