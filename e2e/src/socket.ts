import { once } from 'node:events';
import { eventually } from '@edgeai/testing';
import { WebSocket } from 'ws';

export async function openSocket(url: string, token: string, asBrowser = false) {
  const address = `${url.replace('http', 'ws')}/api/edgeai/ws`;
  const socket = asBrowser
    ? new WebSocket(address, [`bearer.${token}`, 'edgeai'])
    : new WebSocket(address, { headers: { authorization: `Bearer ${token}` } });
  const frames = [];
  socket.on('message', (bytes) => frames.push(JSON.parse(String(bytes))));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  return {
    socket,
    closed,
    send: (frame) => socket.send(typeof frame === 'string' ? frame : JSON.stringify(frame)),
    /** Takes the frames up to and including the next of these events. */
    until: (...events: string[]) =>
      eventually(() => {
        const index = frames.findIndex(({ event }) => events.includes(event));
        if (index < 0) throw new Error(`No ${events.join(' or ')} among ${JSON.stringify(frames)}`);
        return frames.splice(0, index + 1);
      }),
  };
}
