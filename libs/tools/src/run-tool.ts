import { DomainError, withTimeout } from '@edgeai/errors';
import type { Tool, ToolContext, ToolResult } from './tool';

export interface ToolOutcome extends ToolResult {
  status: 'done' | 'failed';
}

/** A tool's own failure is an outcome, for the model or the user to deal with. Cancellation and bugs are thrown. */
export async function runTool(
  tool: Tool,
  input: Record<string, unknown>,
  context: ToolContext,
  timeLimitMs: number,
): Promise<ToolOutcome> {
  const limit = new AbortController();
  const signal = AbortSignal.any([context.signal, limit.signal]);
  try {
    const result = await withTimeout(tool.run(input, { ...context, signal }), timeLimitMs, () => {
      const overdue = new DomainError('deadline_exceeded', `${tool.name} did not answer in time.`);
      limit.abort(overdue);
      throw overdue;
    });
    return { status: 'done', ...result };
  } catch (error) {
    context.signal.throwIfAborted();
    if (!(error instanceof DomainError)) throw error;
    return { status: 'failed', text: error.message };
  }
}
