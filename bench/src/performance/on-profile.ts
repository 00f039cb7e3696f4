import { Deployment } from '@edgeai/testing';

export const profiles = ['embedded', 'cluster'] as const;
export type Profile = (typeof profiles)[number];

/** What the tests' deployments set otherwise. The rate limit stays on, at a height that no run reaches. */
const AS_SHIPPED = {
  EDGEAI_LOG_LEVEL: undefined,
  EDGEAI_RECONCILE_SECONDS: undefined,
  EDGEAI_BACKEND_TIMEOUT_MS: undefined,
};

export async function* onProfile<Result>(
  profile: Profile,
  settings: Deployment['environment'],
  measure: (deployment: Deployment) => AsyncIterable<Result>,
): AsyncGenerator<Result> {
  const deployment = await Deployment.start({ ...AS_SHIPPED, ...settings }, profile === 'cluster');
  try {
    yield* measure(deployment);
  } finally {
    await deployment.remove();
  }
}
