import { randomUUID } from 'node:crypto';
import type { ToolCall } from '@edgeai/schemas';
import { runTool } from '@edgeai/tools';
import type { Commitment } from '../actions/carry-out';
import type { Plan } from '../actions/plan';
import type { Handled, Scene } from '../scene';
import { bulleted } from '../wording/lists';
import { type Runner, type Used, useTool, withoutSources } from './use-tool';

const TYPE = 'call_tool';
const UNKNOWN = 'I was interrupted, and cannot tell whether that ran. Please check before asking again.';

/** The user is shown the very arguments that will be sent, since a model chose them from text that anyone may have written. */
export function askToRun({ sentAt }: Scene, calls: readonly ToolCall[]): Handled {
  const lines = calls.map((call) => `${call.name} ${JSON.stringify(call.arguments)}`);
  const offer = bulleted('This can change something outside EdgeAI. Shall I run it?', lines);
  const plan: Plan = { type: TYPE, steps: [], calls: [...calls], offer, report: '' };
  return { reply: offer, action: { type: TYPE, status: 'needs_confirmation' }, pending: { askedAt: sentAt, plan } };
}

/** At most once. Nothing says that another server's tool is safe to repeat, so only the run that commits calls it. */
export async function runConfirmed(scene: Scene, plan: Plan): Promise<Handled> {
  const claim = randomUUID();
  const standing = (await scene.commit({ plan, before: [], claim } satisfies Commitment)) as Commitment;
  if (standing.claim !== claim) return { reply: UNKNOWN };
  const used: Used[] = [];
  for (const call of plan.calls ?? []) {
    const tool = await scene.toolbox.named(call.name);
    const run: Runner = (context, limit) =>
      tool
        ? runTool(tool, call.arguments, context, limit)
        : Promise.resolve({ status: 'failed', text: 'It is no longer on offer.' });
    used.push(await useTool(scene, call, run));
  }
  const lines = used.map(
    ({ name, status, result }) => `${status === 'done' ? `Ran ${name}` : `${name} failed`}: ${result}`,
  );
  const isDone = used.some(({ status }) => status === 'done');
  return {
    reply: lines.join('\n'),
    action: isDone ? { type: TYPE, status: 'done' } : undefined,
    toolCalls: used.map(withoutSources),
    irreversible: isDone || undefined,
  };
}
