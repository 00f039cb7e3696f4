import type { Authenticator, Identity } from '@edgeai/accounts';
import { DomainError } from '@edgeai/errors';
import { type Broker, requestCounterOf } from '@edgeai/messaging';

const WINDOW_MILLISECONDS = 60_000;

export interface Allowance {
  limit: number;
  remaining: number;
  resetSeconds: number;
}

/** Decides whether a request may go on: who sent it, and whether they are within the limit that all replicas share. */
export class Admission {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly broker: Broker,
    private readonly limit: number,
  ) {}

  async admit(credential: string | undefined, onAllowance?: (allowance: Allowance) => void): Promise<Identity> {
    const identity = await this.authenticator.identify(credential);
    const { limit } = this;
    if (limit === 0) return identity;
    const { hits, resetsInMs } = await this.broker.hit(requestCounterOf(identity.userId), WINDOW_MILLISECONDS);
    const resetSeconds = Math.max(1, Math.ceil(resetsInMs / 1000));
    onAllowance?.({ limit, remaining: Math.max(0, limit - hits), resetSeconds });
    if (hits <= limit) return identity;
    throw new DomainError('rate_limited', `The limit is ${limit} requests a minute. Try again in ${resetSeconds} s.`, {
      details: { retryAfter: resetSeconds },
    });
  }
}
