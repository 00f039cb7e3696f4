import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import { type AddressInfo, createServer, type Server } from 'node:net';

export type LoopbackHost = `127.0.0.${number}`;

export async function listenOnLoopback(server: Server, port = 0, host: LoopbackHost = '127.0.0.1'): Promise<number> {
  await once(server.listen(port, host), 'listening');
  return (server.address() as AddressInfo).port;
}

export async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listenOnLoopback(server);
  await once(server.close(), 'close');
  return port;
}

/** Also ends the connections that are in use, which a plain close would wait for. */
export async function closeAtOnce(server: HttpServer): Promise<void> {
  const closed = once(server.close(), 'close');
  server.closeAllConnections();
  await closed;
}

export interface LoopbackServer {
  url: string;
  stop(): Promise<void>;
}

export async function serveOnLoopback(server: HttpServer): Promise<LoopbackServer> {
  return { url: `http://127.0.0.1:${await listenOnLoopback(server)}`, stop: () => closeAtOnce(server) };
}
