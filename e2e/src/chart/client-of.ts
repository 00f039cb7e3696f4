import { ApiClient } from '@edgeai/testing';

const GATEWAY = 'http://x-edgeai-gateway:8080';

/** With a token that was made the way the chart's notes say. */
export async function clientOf(cluster, user: string): Promise<ApiClient> {
  const signing = cluster.pods('gateway')[0].exec(['edgeai', 'token', '--user', user, '--admin']);
  if ((await signing.exited) !== 0) throw new Error(signing.output);
  return new ApiClient(() => cluster.reach(GATEWAY), signing.output.trim());
}
