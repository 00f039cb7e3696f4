import { Deployment, EchoOllama } from '@edgeai/testing';
import { AS_SHIPPED } from '../as-shipped';

/** A new deployment in front of simulated nodes. */
export async function withNodes<Result>(
  count: number,
  asCluster: boolean,
  measure: (deployment: Deployment, nodes: EchoOllama[]) => Promise<Result>,
): Promise<Result> {
  const nodes = await Promise.all(Array.from({ length: count }, () => EchoOllama.start()));
  const settings = { ...AS_SHIPPED, EDGEAI_MODE: 'ollama', OLLAMA_URL: nodes.map(({ fake }) => fake.url).join() };
  const deployment = await Deployment.start(settings, asCluster);
  try {
    return await measure(deployment, nodes);
  } finally {
    await deployment.remove();
    await Promise.all(nodes.map(({ fake }) => fake.stop()));
  }
}
