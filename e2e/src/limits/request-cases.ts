import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { json } from 'node:stream/consumers';
import { openSocket } from '../socket';
import { attemptsOn, limit, listOf, MODEL, refusalIn, text } from './attempts';

const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
const chatWith = (rest) => `{"model":"${MODEL}","messages":[{"role":"user","content":"Hi"}],${rest}}`;

export function requestCases(world) {
  const { asUser, post, get, upload } = attemptsOn(world);
  const padded = (path, body) => post(path, (size) => JSON.stringify(body).padEnd(size));
  /** Nothing has so long a name, so the look-up is as far as it can get. */
  const upToLookUp = (attempt) => async (size) =>
    ((refusal) => (/^404/.test(refusal) ? undefined : refusal))(await attempt(size));

  async function answerTo(path, options, begun = '') {
    const request = httpRequest(world.deployment.url() + path, { ...options, agent: false });
    request.write(begun);
    const [response] = await once(request, 'response');
    const refusal = refusalIn({ status: response.statusCode, body: await json(response) });
    request.destroy();
    return refusal;
  }

  const headers = (size) => answerTo('/healthz', { headers: { padding: text(size) } });

  /** Only declares the length. A part under a wrong name ends a request that got past it. */
  async function archive({ token }, size) {
    const declared = { 'content-length': size, 'content-type': 'multipart/form-data; boundary=b' };
    const refusal = await answerTo(
      '/api/me/import',
      { method: 'POST', headers: { authorization: `Bearer ${token}`, ...declared } },
      '--b\r\nContent-Disposition: form-data; name="other"; filename="a"\r\n\r\nPK',
    );
    return /the only file/.test(refusal) ? undefined : refusal;
  }

  async function frame({ token }, size) {
    const { send, until, closed, socket } = await openSocket(world.deployment.url(), token);
    const answered = once(socket, 'message').then(() => until('done'));
    send('{"message":"Hi"}'.padEnd(size));
    const outcome = await Promise.race([answered, closed.then((code) => `closed with ${code}`)]);
    socket.close();
    return outcome;
  }

  async function parts(user, size) {
    const form = new FormData();
    form.set('file', new Blob(['Name\nAnn']), 'file');
    for (let part = 1; part < size; part++) form.append('dryRun', 'true');
    return refusalIn(await user.send('POST', '/api/import', form));
  }

  const calling = (json) => ({
    model: MODEL,
    input: [
      { type: 'function_call', call_id: '1', name: 'add', arguments: json },
      { type: 'function_call_output', call_id: '1', output: '2' },
    ],
  });
  const cursor = (size) =>
    Buffer.from('["writtenAt",0,""]'.padEnd(Math.floor(size * 0.75)))
      .toString('base64url')
      .padEnd(size, 'A');

  return {
    'Address and headers together': { ...limit(/header size/, headers), slack: 100 },
    'One segment of the path': limit(/address is too long/, upToLookUp(get((size) => `/v1/models/${text(size)}`))),
    'JSON body of a message, or of a `/v1` chat, response or embedding': limit(
      /20 MiB/,
      padded('/api/edgeai/command', { message: 'Hi' }),
      padded('/v1/chat/completions', { model: MODEL, messages: [{ role: 'user', content: 'Hi' }] }),
      padded('/v1/responses', { model: MODEL, input: 'Hi' }),
      padded('/v1/embeddings', { model: 'all-minilm', input: 'Hi' }),
    ),
    'Any other JSON body': limit(/1 MiB/, padded('/api/journal', { text: 'Tea' })),
    'WebSocket frame': limit(/1009/, asUser(frame)),
    'Nesting of JSON': limit(
      /nested more than/,
      post('/v1/chat/completions', (size) => chatWith(`"metadata":${nested(size - 1)}`)),
      post('/api/edgeai/command', (size) => `{"message":"Hi","schema":{"default":${nested(size - 2)}}}`),
      post('/v1/responses', (size) => calling(`{"a":${nested(size - 1)}}`)),
    ),
    // The rest of the chat has seven values.
    'Values in one JSON text, and so any list without a row here': limit(
      /more than 250,000 values/,
      post('/v1/chat/completions', (size) => chatWith(`"metadata":[${listOf(size - 7, () => 0)}]`)),
    ),
    'An export sent to `/api/me/import`': { ...limit(/2048 MB/, asUser(archive)), slack: 2 ** 20 },
    'Parts of a form': limit(/parts/, asUser(parts)),
    'Field of a form': limit(
      /hours: is too long/,
      upload(
        '/api/runs',
        () => 'Name\nAnn',
        (size) => ({ template: '{{Name}}', hours: '1'.padEnd(size) }),
      ),
    ),
    '`Idempotency-Key`': limit(
      /Idempotency-Key/,
      asUser(async (user, size) =>
        refusalIn(await user.send('POST', '/api/journal', { text: 'Tea' }, { 'idempotency-key': text(size) })),
      ),
    ),
    'An id in a body': limit(
      /conversationId/,
      upToLookUp(post('/api/edgeai/command', (size) => ({ message: 'Hi', conversationId: text(size) }))),
    ),
    '`cursor`': limit(
      /cursor: Too big/,
      get((size) => `/api/journal?cursor=${cursor(size)}`),
    ),
    'Page of a list, 100 by default': limit(
      /limit/,
      get((size) => `/api/connections?limit=${size}`),
    ),
  };
}
