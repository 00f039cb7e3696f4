import { jest } from '@jest/globals';
import { signToken } from './sign-token';
import { TokenVerifier } from './token-verifier';

const SECRET = 's'.repeat(32);
afterEach(() => jest.useRealTimers());

test('a token that was accepted is refused once it has expired', async () => {
  const [verifier, token] = [new TokenVerifier(SECRET), await signToken(SECRET, 'ann', false, 1)];
  expect(await verifier.verify(token)).toMatchObject({ userId: 'ann' });
  jest.useFakeTimers({ now: Date.now() + 86_401_000 });
  await expect(verifier.verify(token)).rejects.toMatchObject({ code: 'token_expired' });
});
