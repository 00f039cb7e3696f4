import type { Keyring } from '@edgeai/crypto';
import type { FastifyInstance } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    outlivesErasure?: boolean;
  }
}

/** By then a request that is not stalled has met the erasure, and has told its client so. */
const GRACE_MILLISECONDS = 2500;

/** Keeps a request that began before its user was erased, such as a slow upload, from writing afterwards. */
export function endWithErasure(fastify: FastifyInstance, keyring: Keyring): void {
  fastify.addHook('onRequest', ({ requester, routeOptions, ws }, { raw }, done) => {
    // Each frame of a socket is admitted on its own.
    if (requester && !ws && !routeOptions.config.outlivesErasure && !raw.destroyed) {
      const release = keyring.during(requester.userId, () => {
        const cutOff = setTimeout(() => raw.destroy(), GRACE_MILLISECONDS);
        raw.once('close', () => clearTimeout(cutOff));
      });
      raw.once('close', release);
    }
    done();
  });
}
