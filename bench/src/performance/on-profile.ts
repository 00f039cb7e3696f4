import { Deployment } from '@edgeai/testing';
import { AS_SHIPPED } from '../as-shipped';

export const profiles = ['embedded', 'cluster'] as const;
export type Profile = (typeof profiles)[number];

/** The rate limit stays on, at a height that no run reaches. */
const USUAL = { ...AS_SHIPPED, EDGEAI_BACKEND_TIMEOUT_MS: undefined };

export async function* onProfile<Result>(
  profile: Profile,
  settings: Deployment['environment'],
  measure: (deployment: Deployment) => AsyncIterable<Result>,
): AsyncGenerator<Result> {
  const deployment = await Deployment.start({ ...USUAL, ...settings }, profile === 'cluster');
  try {
    yield* measure(deployment);
  } finally {
    await deployment.remove();
  }
}
