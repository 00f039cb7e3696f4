import { Deployment } from '@edgeai/testing';

/** Runs a measurement against the public API, with no model and no rate limit. `--cluster` picks that profile. */
export async function withDeployment(
  measure: (deployment: Deployment) => Promise<void>,
  further: Deployment['environment'] = {},
): Promise<void> {
  const settings = { EDGEAI_RATE_LIMIT: '0', EDGEAI_LOG_LEVEL: 'info', EDGEAI_RECONCILE_SECONDS: undefined };
  const deployment = await Deployment.start({ ...settings, ...further }, process.argv.includes('--cluster'));
  try {
    await measure(deployment);
  } finally {
    await deployment.remove();
  }
}
