import { openAiError } from '@edgeai/openai';
import type { Logger } from '@edgeai/telemetry';
import type { FastifyReply } from 'fastify';
import { type EventWriter, openEventStream } from '../http/event-stream';
import { reportProblem } from '../http/problem.filter';

/** Answers with server-sent events, but only from the first one on: until then a failure is thrown, and gets its status. */
export async function streamData(
  reply: FastifyReply,
  logger: Logger,
  produce: (send: (data: object | '[DONE]', event?: string) => void) => Promise<void>,
): Promise<void> {
  const stream: { writer?: EventWriter } = {};
  const send = (data: object | '[DONE]', event?: string): void =>
    (stream.writer ??= openEventStream(reply)).send({ event, data });
  try {
    await produce(send);
  } catch (error) {
    if (!stream.writer) throw error;
    send(openAiError(reportProblem(error, reply.request.id, logger)));
  } finally {
    stream.writer?.end();
  }
}
