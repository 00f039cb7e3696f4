import { changeModel as changeOnNodes, type Client, type ModelChange, type Schemas } from '@edgeai/client';
import { connect } from '../connect';
import { EXIT } from '../exit-codes';
import { printResult } from '../output/print-result';
import { ProgressBars } from '../output/progress-bars';
import type { ServerOptions } from '../server-options';

async function follow(client: Client, change: ModelChange, bars: ProgressBars): Promise<Schemas['NodeOutcomes']> {
  let outcomes: Schemas['NodeOutcomes'] = { nodes: [] };
  for await (const { event, data } of changeOnNodes(client, change)) {
    if (event === 'done') outcomes = data;
    else bars.showBytes(data.node, data);
  }
  return outcomes;
}

/** Prints how it went on each node, and fails if it failed on any. */
export async function changeModel(change: ModelChange, options: ServerOptions): Promise<void> {
  const client = await connect(options);
  const outcomes = await ProgressBars.during((bars) => follow(client, change, bars));
  printResult(
    options,
    outcomes,
    outcomes.nodes.map(({ node, status, detail = '' }) => ({ node, status, detail })),
  );
  if (outcomes.nodes.some(({ status }) => status === 'failed')) process.exitCode = EXIT.failed;
}
