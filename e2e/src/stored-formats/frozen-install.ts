import { Deployment, JWT_SECRET } from '@edgeai/testing';
import { SignJWT } from 'jose';

export const FIXTURES = 'e2e/fixtures';

/** Far ahead, so that MongoDB, which goes by the real clock, expires nothing. */
const MADE_AT = Date.parse('2100-03-01T09:00:00Z');

/** A module for `--import` that has a process's clock run on from this time. */
function clockFrom(time: number) {
  const source = `const Real = Date, now = () => Real.now() + ${time - Date.now()};
    globalThis.Date = new Proxy(Real, {
      get: (_, name) => (name === 'now' ? now : Real[name]),
      construct: (_, given, target) => Reflect.construct(Real, given.length > 0 ? given : [now()], target),
    });`;
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

/** One process under the fixtures' key, which believes that it is this many minutes since they were made. */
export async function startFrozenInstall(minutesLater: number, settings: object) {
  const frozen = {
    ENCRYPTION_KEY: 'the-key-of-the-stored-fixtures-0123456789',
    NODE_OPTIONS: `--import=${clockFrom(MADE_AT + minutesLater * 60_000)}`,
    EDGEAI_RATE_LIMIT: '0',
  };
  const deployment = await Deployment.start({ ...frozen, ...settings }, false);
  const user = async (sub: string) => {
    const token = new SignJWT({ sub, role: 'admin' }).setProtectedHeader({ alg: 'HS256' });
    return deployment.client(await token.setExpirationTime(MADE_AT / 1000 + 86_400).sign(Buffer.from(JWT_SECRET)));
  };
  return { deployment, user };
}
