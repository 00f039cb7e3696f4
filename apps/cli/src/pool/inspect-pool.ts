import type { DeadLetterChoice } from '@edgeai/schemas';
import { connect } from '../connect';
import { printResult } from '../output/print-result';
import type { ServerOptions } from '../server-options';

export async function listNodes(options: ServerOptions): Promise<void> {
  const { data: report } = await (await connect(options)).GET('/api/admin/nodes');
  const rows = report.nodes.map(({ node, pool, state, slots, running, installed, loaded, detail }) => ({
    node,
    pool,
    state,
    busy: `${running.interactive + running.background + running.batch}/${slots}`,
    models: detail ?? installed.map((name) => (loaded.includes(name) ? `${name} (warm)` : name)).join(', '),
  }));
  const waiting = Object.entries(report.waiting).map(([priority, count]) => `${count} ${priority}`);
  const summary = `Workers: ${report.workers}. Waiting: ${waiting.join(', ')}. Pre-emptions: ${report.preemptions}.`;
  printResult(options, report, rows, report.workers === 0 ? 'No inference worker answered.' : summary);
}

export async function listQueues(options: ServerOptions): Promise<void> {
  const { data: list } = await (await connect(options)).GET('/api/admin/queues');
  printResult(options, list, list.items);
}

export async function listDeadLetters(options: ServerOptions): Promise<void> {
  const { data: list } = await (await connect(options)).GET('/api/admin/dead-letters');
  printResult(options, list, list.items, list.items.length === 0 ? 'There are no dead letters.' : '');
}

export async function retryDeadLetters(choice: DeadLetterChoice, options: ServerOptions): Promise<void> {
  const { data: result } = await (await connect(options)).POST('/api/admin/dead-letters/retry', { body: choice });
  printResult(options, result, [], `Queued again: ${result.retried}.`);
}
