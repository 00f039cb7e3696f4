import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { startQdrant } from '../real-servers';
import type { StandIn } from './loopback-pod';

/** Qdrant's engine at the pod's address, with the API key that the manifest gives the server. */
export const qdrantStandIn: StandIn = async (address, port, environment) => {
  const qdrant = await startQdrant({ apiKey: environment.QDRANT__SERVICE__API_KEY });
  const relay = createServer((client) => {
    const server = connect(Number(new URL(qdrant.url).port), '127.0.0.1');
    client.on('error', () => server.destroy());
    server.on('error', () => client.destroy());
    client.pipe(server).pipe(client);
  });
  await once(relay.listen(port, address), 'listening');
  return async () => {
    relay.close();
    await qdrant.remove();
  };
};
