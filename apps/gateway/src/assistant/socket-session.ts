import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import {
  commandSchema,
  lastEventIdSchema,
  type NumberedEvent,
  type TurnFeed,
  type TurnIntake,
} from '@edgeai/conversations';
import type { Turns } from '@edgeai/conversations';
import { DomainError, type ErrorCode, failureOf, hasCode } from '@edgeai/errors';
import { idempotencyKeySchema, parseInput, recordIdSchema } from '@edgeai/schemas';
import type { Logger, Tracer } from '@edgeai/telemetry';
import type { WebSocket } from '@fastify/websocket';
import { z } from 'zod';
import type { Admission } from '../access/admission';
import type { StreamEvent } from '../http/event-stream';
import { parseJson } from '../http/parse-json';
import { reportProblem } from '../http/problem.filter';
import { publicEvent } from './public-event';

export interface SocketServices {
  admission: Admission;
  intake: TurnIntake;
  turns: Turns;
  feed: TurnFeed;
  tracer: Tracer;
  logger: Logger;
}

const MAX_OPEN_FRAMES = 32;
const PING_MILLISECONDS = 30_000;
const GOING_AWAY = 1001;
const POLICY_VIOLATION = 1008;

const tagged = { ref: z.string().max(200).optional() };
const refSchema = z.object(tagged);
const frameSchema = z.discriminatedUnion('type', [
  commandSchema.extend({
    ...tagged,
    type: z.literal('command').optional(),
    idempotencyKey: idempotencyKeySchema.optional(),
  }),
  z.strictObject({
    ...tagged,
    type: z.literal('resume'),
    turnId: recordIdSchema,
    lastEventId: lastEventIdSchema.optional(),
  }),
  z.strictObject({ ...tagged, type: z.literal('cancel'), turnId: recordIdSchema }),
]);

/** One WebSocket. Each frame is admitted like a request, so expiry, revocation and the rate limit all apply. */
export class SocketSession {
  private readonly closed = new AbortController();
  private openFrames = 0;
  private draining = false;

  constructor(
    private readonly socket: WebSocket,
    private readonly credential: string | undefined,
    private readonly services: SocketServices,
  ) {}

  serve(): void {
    const { socket } = this;
    setMaxListeners(MAX_OPEN_FRAMES, this.closed.signal);
    let alive = true;
    const pinger = setInterval(() => {
      if (alive) socket.ping();
      else socket.terminate();
      alive = false;
    }, PING_MILLISECONDS);
    socket.on('pong', () => (alive = true));
    socket.on('message', (bytes: Buffer) => {
      // A frame that crossed our closing could not be answered, and its client will send it again.
      if (socket.readyState === socket.OPEN) void this.traced(bytes);
    });
    socket.on('close', () => {
      clearInterval(pinger);
      this.closed.abort();
    });
  }

  /** Closes the socket as soon as it follows no turn. */
  drain(): void {
    this.draining = true;
    if (this.openFrames === 0) this.socket.close(GOING_AWAY, 'shutting down');
  }

  private async traced(bytes: Buffer): Promise<void> {
    const requestId = randomUUID();
    const span = this.services.tracer.start('socket frame', {
      kind: 'server',
      attributes: { 'edgeai.request_id': requestId },
    });
    span.end({}, await span.within(() => this.receive(bytes, requestId)));
  }

  /** Gives the code of the error that the frame was refused with, if it was. */
  private async receive(bytes: Buffer, requestId: string): Promise<ErrorCode | undefined> {
    const { admission, intake, turns, feed, logger } = this.services;
    const labels: { ref?: string; turnId?: string } = {};
    const send = (event: StreamEvent): void => this.socket.send(JSON.stringify({ ...event, ...labels }));
    const place = ++this.openFrames;
    const cameTooLate = this.draining;
    try {
      const json = parseJson(bytes);
      labels.ref = refSchema.safeParse(json).data?.ref;
      const { userId } = await admission.admit(this.credential);
      const frame = parseInput(frameSchema, json, 'frame');
      if (place > MAX_OPEN_FRAMES && frame.type !== 'cancel') {
        throw new DomainError('rate_limited', `A socket may follow ${MAX_OPEN_FRAMES} turns at once.`);
      }
      // Or a socket that always follows some turn would never close, and would be cut off at the end of the drain.
      if (cameTooLate && frame.type !== 'cancel') {
        throw new DomainError('interrupted', 'This gateway is shutting down. Send the frame again on a new socket.');
      }
      logger.info({ requestId, userId, frame: frame.type ?? 'command' }, 'socket frame');

      let events: AsyncIterable<NumberedEvent>;
      if ('turnId' in frame) {
        labels.turnId = frame.turnId;
        if (frame.type === 'cancel') {
          await intake.cancel(userId, frame.turnId);
          return undefined;
        }
        events = feed.follow(userId, await turns.get(userId, frame.turnId), this.closed.signal, frame.lastEventId);
      } else {
        const { turn, follow } = await intake.accept({ userId, requestId }, frame, frame.idempotencyKey);
        events = follow(this.closed.signal);
        labels.turnId = turn.id;
        // Stands in for the response headers, for a client that wants the id before the first event.
        if (labels.ref !== undefined) send({ event: 'accepted', data: { conversationId: turn.conversationId } });
      }
      for await (const event of events) send(publicEvent(event, requestId));
      return undefined;
    } catch (error) {
      send({ event: 'error', data: reportProblem(error, requestId, logger) });
      if (hasCode(error, 'token_expired', 'token_invalid')) this.socket.close(POLICY_VIOLATION, error.code);
      return failureOf(error).code;
    } finally {
      this.openFrames--;
      if (this.draining) this.drain();
    }
  }
}
