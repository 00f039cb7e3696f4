import { once } from 'node:events';
import { createServer } from 'node:net';
import type { Settings } from '@edgeai/config';
import { messageOf } from '@edgeai/errors';
import { z } from 'zod';
import { failed, type Finding, ok, PROBE_MILLISECONDS } from './finding';

const readinessSchema = z.object({ status: z.string(), store: z.string(), queue: z.string() });

async function whoListens(host: string, port: number, name: string): Promise<Finding> {
  const reachable = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  const url = `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
  const request = { redirect: 'manual', signal: AbortSignal.timeout(PROBE_MILLISECONDS) } as const;
  const [answer] = await Promise.allSettled([fetch(`${url}/readyz`, request).then((response) => response.json())]);
  const readiness = readinessSchema.safeParse(answer.status === 'fulfilled' && answer.value).data;
  if (!readiness) return failed(`Another program listens on ${host}:${port}.`, `Stop it, or choose another ${name}.`);
  const { status, store, queue } = readiness;
  if (status === 'ok') return ok(`EdgeAI is running at ${url}.`);
  return failed(`EdgeAI at ${url} is ${status}: its store is ${store}, and its queue ${queue}.`, 'See its log.');
}

async function checkOne(host: string, port: number, name: string): Promise<Finding> {
  const listener = createServer();
  try {
    await once(listener.listen(port, host), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return whoListens(host, port, name);
    return failed(`Cannot listen on ${host}:${port} (${messageOf(error)}).`, `Choose another HOST or ${name}.`);
  }
  listener.close();
  return ok(`${host}:${port} is free, so EdgeAI is not running there.`);
}

export function checkPorts({ HOST, PORT, EDGEAI_METRICS_PORT: metrics }: Settings): Promise<Finding[]> {
  return Promise.all([
    checkOne(HOST, PORT, 'PORT'),
    ...(metrics === undefined ? [] : [checkOne(HOST, metrics, 'EDGEAI_METRICS_PORT')]),
  ]);
}
