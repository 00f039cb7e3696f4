import { createServer } from 'node:http';
import { Deployment, edgeai, JWT_SECRET, listenOnLoopback } from '@edgeai/testing';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { openSocket } from './socket';

const LIMIT = 12;
const ORIGIN = 'https://app.example';
const { privateKey, publicKey } = await generateKeyPair('RS256');
const jwks = JSON.stringify({ keys: [{ ...(await exportJWK(publicKey)), kid: 'one' }] });
const provider = createServer((_request, response) => response.end(jwks));
let deployment: Deployment;

beforeAll(async () => {
  deployment = await Deployment.start({
    JWT_JWKS_URL: `http://127.0.0.1:${await listenOnLoopback(provider)}/jwks`,
    JWT_ISSUER: 'https://id.example',
    JWT_AUDIENCE: 'edgeai',
    EDGEAI_RATE_LIMIT: String(LIMIT),
    EDGEAI_CORS_ORIGINS: ORIGIN,
  });
  await deployment.launch('replica');
});
afterAll(async () => {
  await deployment?.remove();
  provider.close();
});

const exp = Math.floor(Date.now() / 1000) + 3600;
const shared = (claims, secret = JWT_SECRET, alg = 'HS256') =>
  new SignJWT(claims).setProtectedHeader({ alg }).sign(Buffer.from(secret));
const provided = (claims, key = privateKey, kid = 'one') =>
  new SignJWT({ sub: 'oidc', exp, iss: 'https://id.example', aud: 'edgeai', ...claims })
    .setProtectedHeader({ alg: 'RS256', kid })
    .sign(key);

test.each([
  ['no token', () => undefined, 'token_missing', /Authorization/],
  ['nonsense', () => 'abc', 'token_invalid', /neither a JWT/],
  ['an unsigned token', () => new UnsecuredJWT({ sub: 'a', exp }).encode(), 'token_invalid', /unsigned/],
  ['another secret', () => shared({ sub: 'a', exp }, 'x'.repeat(32)), 'token_invalid', /signature/],
  ['another algorithm', () => shared({ sub: 'a', exp }, JWT_SECRET, 'HS512'), 'token_invalid', /algorithm/],
  ['an expired token', () => shared({ sub: 'a', exp: 1 }), 'token_expired', /expired/],
  ['no expiry', () => shared({ sub: 'a' }), 'token_invalid', /"exp"/],
  ['no user', () => shared({ exp }), 'token_invalid', /names no user/],
  ['an operator as the user', () => shared({ userId: { $ne: '' }, exp }), 'token_invalid', /names no user/],
  ['another issuer', () => provided({ iss: 'https://other.example' }), 'token_invalid', /"iss"/],
  ['another audience', () => provided({ aud: 'other' }), 'token_invalid', /"aud"/],
  [
    'a forged provider token',
    async () => provided({}, (await generateKeyPair('RS256')).privateKey),
    'token_invalid',
    /signature/,
  ],
  ['an unlisted provider key', () => provided({}, privateKey, 'two'), 'token_invalid', /does not list/],
  ['an unknown API key', () => 'edgeai_unknown', 'token_invalid', /API key/],
])('%s is a 401 that names the cause', async (_name, token, code, detail) => {
  const { status, body, headers } = await deployment.client(await token()).send('GET', '/api/me');
  expect([status, body.code, body.detail]).toEqual([401, code, expect.stringMatching(detail)]);
  expect(headers.get('www-authenticate')).toBe('Bearer');
});

test('the user is `sub` or `userId`, from the shared secret, the provider or the command line', async () => {
  const command = edgeai(['token', '--user', 'ada', '--admin'], deployment.environment);
  expect(await command.exited).toBe(0);
  const tokens = [await shared({ userId: 'legacy', exp }), await provided({}), command.output.trim()];
  const profiles = await Promise.all(tokens.map((token) => deployment.client(token).get('/api/me')));
  expect(profiles.map(({ userId }) => userId)).toEqual(['legacy', 'oidc', 'ada']);
  expect((await deployment.client(tokens[2]).send('POST', '/api/edgeai/stop')).status).toBe(200);
});

test('an API key acts as its owner until it is revoked, on every gateway', async () => {
  const user = await deployment.user({ sub: 'keyed', role: 'admin' });
  const { key, ...listed } = await user.post('/api/keys', { name: 'laptop' });
  expect((await user.get('/api/keys')).items).toEqual([listed]);

  const holder = deployment.client(key, 'replica');
  expect((await holder.get('/api/me')).userId).toBe('keyed');
  expect((await holder.send('POST', '/api/edgeai/stop')).status).toBe(403);
  expect((await holder.send('POST', '/api/keys', { name: 'heir' })).status).toBe(403);

  await user.send('DELETE', `/api/keys/${listed.id}`);
  expect((await holder.send('GET', '/api/me')).status).toBe(401);
});

test('only an admin starts or stops the model, or makes an admin key', async () => {
  const user = await deployment.user();
  for (const [path, body] of [['/api/edgeai/start'], ['/api/edgeai/stop'], ['/api/keys', { name: 'a', admin: true }]]) {
    expect((await user.send('POST', path, body)).body.code).toBe('forbidden');
  }
  const { key } = await (await deployment.user({ role: 'admin' })).post('/api/keys', { name: 'a', admin: true });
  expect((await deployment.client(key).send('POST', '/api/edgeai/stop')).status).toBe(200);
});

test("one limit covers a user's requests and frames on all gateways, and nobody else's", async () => {
  const user = await deployment.user();
  const clients = [user, deployment.client(user.token, 'replica')];
  const socket = await openSocket(deployment.url(), user.token);
  const answers = await Promise.all(
    Array.from({ length: LIMIT }, (_, index) => clients[index % 2].send('GET', '/api/me')),
  );

  const refused = answers.filter(({ status }) => status !== 200);
  expect(refused).toMatchObject([{ status: 429, body: { code: 'rate_limited' } }]);
  expect(Number(refused[0].headers.get('retry-after'))).toBeGreaterThan(0);
  socket.send({ message: 'hi' });
  expect(await socket.until('error', 'done')).toMatchObject([{ data: { status: 429 } }]);
  socket.socket.close();
  expect((await (await deployment.user()).send('GET', '/api/me')).headers.get('ratelimit-remaining')).toBe(
    String(LIMIT - 1),
  );
});

test('CORS admits the listed origins only, on streams and errors too', async () => {
  const allowed = (answer) => answer.headers.get('access-control-allow-origin');
  const preflight = (origin) =>
    deployment
      .client(undefined)
      .send('OPTIONS', '/api/me', undefined, { origin, 'access-control-request-method': 'PATCH' });
  expect(allowed(await preflight(ORIGIN))).toBe(ORIGIN);
  expect((await preflight(ORIGIN)).headers.get('access-control-allow-methods')).toContain('PATCH');
  expect(allowed(await preflight('https://other.example'))).toBeNull();

  const headers = { origin: ORIGIN };
  expect(allowed(await (await deployment.user()).send('POST', '/api/edgeai/stream', { message: 'hi' }, headers))).toBe(
    ORIGIN,
  );
  expect(allowed(await deployment.client(undefined).send('GET', '/api/me', undefined, headers))).toBe(ORIGIN);
});
