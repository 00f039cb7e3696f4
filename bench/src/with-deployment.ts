import { Deployment } from '@edgeai/testing';
import { AS_SHIPPED } from './as-shipped';

/** Runs a measurement against the public API, with no model and no rate limit. `--cluster` picks that profile. */
export async function withDeployment(
  measure: (deployment: Deployment) => Promise<void>,
  further: Deployment['environment'] = {},
): Promise<void> {
  const settings = { ...AS_SHIPPED, EDGEAI_RATE_LIMIT: '0', ...further };
  const deployment = await Deployment.start(settings, process.argv.includes('--cluster'));
  try {
    await measure(deployment);
  } finally {
    await deployment.remove();
  }
}
