import { randomUUID } from 'node:crypto';
import { createLogger } from '@edgeai/telemetry';
import { eventually, startRedis } from '@edgeai/testing';
import { messagingContract } from '../messaging.contract';
import { RedisBroker } from './redis-broker';

let server;
beforeAll(async () => (server = await startRedis()));
afterAll(() => server?.remove());
const connect = () =>
  RedisBroker.connect({ url: server.url, prefix: randomUUID(), timeoutMs: 15_000 }, createLogger('test', 'silent'));

describe('messaging on BullMQ', () => messagingContract(connect));

test('a queue first used during an outage, and a subscription from before it, both work afterwards', async () => {
  const broker = await connect();
  const heard = [];
  await broker.subscribe('news', (message) => heard.push(message));
  const enqueue = () => broker.enqueue('work', { id: 'a', name: 'task', body: '', priority: 1, attempts: 1 });

  await server.process.stop();
  await expect(enqueue()).rejects.toMatchObject({ code: 'backend_unavailable' });
  await server.revive();

  await eventually(enqueue);
  await eventually(async () => expect(await broker.publish('news', 'back')).toBe(true));
  await eventually(() => expect(heard).toEqual(['back']));
  await broker.close();
});
