import { once } from 'node:events';
import { connect } from 'node:net';
import type { Deployment } from '@edgeai/testing';

/** Empties the deployment's own Redis while every connection to it stays open, so that no service is told. */
export async function emptyRedis({ redis }: Deployment): Promise<void> {
  if (!redis) throw new Error('This deployment has no Redis');
  const { hostname, port } = new URL(redis.url);
  const socket = connect(Number(port), hostname);
  socket.write('FLUSHALL\r\n');
  const reply = String(await once(socket, 'data'));
  socket.destroy();
  if (!reply.startsWith('+OK')) throw new Error(`Redis answered ${reply}`);
}
