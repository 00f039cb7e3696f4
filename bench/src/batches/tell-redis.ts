import { once } from 'node:events';
import { connect } from 'node:net';
import type { Deployment } from '@edgeai/testing';

/** Sends the deployment's own Redis a command that answers OK. Every connection stays open, so no service is told. */
export async function tellRedis({ redis }: Deployment, command: string): Promise<void> {
  if (!redis) throw new Error('This deployment has no Redis');
  const { hostname, port } = new URL(redis.url);
  const socket = connect(Number(port), hostname);
  socket.write(`${command}\r\n`);
  const reply = String(await once(socket, 'data'));
  socket.destroy();
  if (!reply.startsWith('+OK')) throw new Error(`Redis answered ${reply}`);
}
