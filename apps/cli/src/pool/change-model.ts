import { type NodeOutcomes, nodeOutcomesSchema, nodeProgressSchema } from '@edgeai/schemas';
import { Api } from '../api';
import type { ServerOptions } from '../server-options';
import { untilDone } from '../until-done';
import { printResult } from './print-result';
import { ProgressBars } from './progress-bars';

async function follow(response: Response, bars: ProgressBars): Promise<NodeOutcomes> {
  const outcomes = await untilDone(response, (data) => {
    const progress = nodeProgressSchema.parse(data);
    bars.show(progress.node, progress);
  });
  return nodeOutcomesSchema.parse(outcomes);
}

/** Prints how it went on each node, and fails if it failed on any. */
export async function changeModel(action: string, request: object, options: ServerOptions): Promise<void> {
  const response = await (
    await Api.connect(options)
  ).fetch(`/api/admin/models/${action}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'text/event-stream' },
    body: JSON.stringify(request),
  });
  const bars = new ProgressBars();
  const outcomes = await follow(response, bars).finally(() => bars.stop());
  printResult(
    options,
    outcomes,
    outcomes.nodes.map(({ node, status, detail = '' }) => ({ node, status, detail })),
  );
  if (outcomes.nodes.some(({ status }) => status === 'failed')) process.exitCode = 1;
}
