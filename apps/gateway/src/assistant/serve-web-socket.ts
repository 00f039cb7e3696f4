import type { Settings } from '@edgeai/config';
import { TurnFeed, TurnIntake, Turns } from '@edgeai/conversations';
import { DomainError } from '@edgeai/errors';
import { LOGGER, MAX_BODY_BYTES, SETTINGS } from '@edgeai/hosting';
import { type Logger, Tracer } from '@edgeai/telemetry';
import websocket, { type WebSocket } from '@fastify/websocket';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Admission } from '../access/admission';
import { credentialOf } from '../access/require-admission';
import { SocketSession } from './socket-session';

export const SOCKET_PATH = '/api/edgeai/ws';
const PROTOCOL = 'edgeai';

export async function serveWebSocket(app: NestFastifyApplication): Promise<void> {
  const fastify = app.getHttpAdapter().getInstance();
  const services = {
    admission: app.get(Admission),
    intake: app.get(TurnIntake),
    turns: app.get(Turns),
    feed: app.get(TurnFeed),
    tracer: app.get(Tracer),
    logger: app.get<Logger>(LOGGER),
  };
  const sessions = new Map<WebSocket, SocketSession>();
  const drainMs = app.get<Settings>(SETTINGS).EDGEAI_DRAIN_SECONDS * 1000;
  await fastify.register(websocket, {
    preClose: (done) => {
      for (const session of sessions.values()) session.drain();
      setTimeout(() => sessions.forEach((_session, socket) => socket.terminate()), drainMs).unref();
      done();
    },
    // The default would answer with the first protocol offered, which may be the one that carries the token.
    options: { maxPayload: MAX_BODY_BYTES, handleProtocols: (offered) => offered.has(PROTOCOL) && PROTOCOL },
    errorHandler: (error) => services.logger.debug({ error }, 'a socket broke the protocol and was closed'),
  });
  fastify.route({
    method: 'GET',
    url: SOCKET_PATH,
    wsHandler: (socket, request) => {
      const session = new SocketSession(socket, credentialOf(request), services);
      sessions.set(socket, session);
      socket.on('close', () => sessions.delete(socket));
      session.serve();
    },
    handler: () => {
      throw new DomainError('invalid_request', 'This route needs a WebSocket client.');
    },
  });
}
