import type { OutgoingHttpHeaders } from 'node:http';
import type { Logger } from '@edgeai/telemetry';
import type { FastifyReply } from 'fastify';
import { reportProblem } from './problem.filter';

export interface StreamEvent {
  event: string;
  id?: string;
  data: object;
}

/** Keeps proxies from closing a stream while the model loads or reads its prompt. */
const HEARTBEAT_MILLISECONDS = 15_000;

/** Answers with server-sent events. Once it has begun, a failure can only be told as an `error` event. */
export async function streamEvents(
  reply: FastifyReply,
  logger: Logger,
  produce: (send: (event: StreamEvent) => void) => Promise<void>,
): Promise<void> {
  const { raw } = reply.hijack();
  raw.writeHead(200, {
    ...(reply.getHeaders() as OutgoingHttpHeaders),
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': 'no-store, no-transform',
    'x-accel-buffering': 'no',
  });
  raw.flushHeaders();
  // JSON has no raw line breaks, so no text can start an event of its own.
  const send = ({ event, id, data }: StreamEvent): void => {
    raw.write(`${id === undefined ? '' : `id: ${id}\n`}event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  };
  const heartbeat = setInterval(() => raw.write(': waiting\n\n'), HEARTBEAT_MILLISECONDS);
  try {
    await produce(send);
  } catch (error) {
    send({ event: 'error', data: reportProblem(error, reply.request.id, logger) });
  } finally {
    clearInterval(heartbeat);
    raw.end();
  }
}
