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

export interface EventWriter {
  /** `[DONE]` is OpenAI's end of a stream, and the one datum that is not JSON. */
  send: (event: { event?: string; id?: string; data: object | '[DONE]' }) => void;
  end: () => void;
}

/** Sends the headers of a stream of server-sent events. */
export function openEventStream(reply: FastifyReply): EventWriter {
  const { raw } = reply.hijack();
  raw.writeHead(200, {
    ...(reply.getHeaders() as OutgoingHttpHeaders),
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': 'no-store, no-transform',
    'x-accel-buffering': 'no',
  });
  raw.flushHeaders();
  const heartbeat = setInterval(() => raw.write(': waiting\n\n'), HEARTBEAT_MILLISECONDS);
  const line = (field: string, value: string | undefined): string =>
    value === undefined ? '' : `${field}: ${value}\n`;
  return {
    send({ event, id, data }) {
      // JSON has no raw line breaks, so no text can start an event of its own.
      raw.write(
        `${line('id', id)}${line('event', event)}${line('data', data === '[DONE]' ? data : JSON.stringify(data))}\n`,
      );
    },
    end() {
      clearInterval(heartbeat);
      raw.end();
    },
  };
}

/** Answers with server-sent events. Once it has begun, a failure can only be told as an `error` event. */
export async function streamEvents(
  reply: FastifyReply,
  logger: Logger,
  produce: (send: (event: StreamEvent) => void) => Promise<void>,
): Promise<void> {
  const { send, end } = openEventStream(reply);
  try {
    await produce(send);
  } catch (error) {
    send({ event: 'error', data: reportProblem(error, reply.request.id, logger) });
  } finally {
    end();
  }
}

/** Answers with the result or, if the client accepts events, with `progress` events and then `done`. */
export async function sendWithProgress(
  reply: FastifyReply,
  logger: Logger,
  work: (onProgress?: (data: object) => void) => Promise<object>,
): Promise<void> {
  if (!reply.request.headers.accept?.includes('text/event-stream')) {
    await reply.send(await work());
    return;
  }
  await streamEvents(reply, logger, async (send) => {
    send({ event: 'done', data: await work((data) => send({ event: 'progress', data })) });
  });
}
