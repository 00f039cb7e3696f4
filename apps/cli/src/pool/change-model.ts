import { DomainError, errorCodes } from '@edgeai/errors';
import { type NodeOutcomes, nodeOutcomesSchema, nodeProgressSchema } from '@edgeai/schemas';
import { EventSourceParserStream } from 'eventsource-parser/stream';
import { z } from 'zod';
import { Api } from '../api';
import type { ServerOptions } from '../server-options';
import { printResult } from './print-result';
import { ProgressBars } from './progress-bars';

const problemSchema = z.object({ code: z.enum(errorCodes), detail: z.string() });

async function follow({ body }: Response, bars: ProgressBars): Promise<NodeOutcomes> {
  const events = body?.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream()) ?? [];
  for await (const { event, data } of events) {
    const value: unknown = JSON.parse(data);
    if (event === 'done') return nodeOutcomesSchema.parse(value);
    if (event === 'error') {
      const { code, detail } = problemSchema.parse(value);
      throw new DomainError(code, detail);
    }
    const progress = nodeProgressSchema.parse(value);
    bars.show(progress.node, progress);
  }
  throw new DomainError('interrupted', 'The server closed the connection before the work was finished.');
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
