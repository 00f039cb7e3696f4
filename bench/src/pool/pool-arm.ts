import { catalogue, JobClient, openBroker } from '@edgeai/messaging';
import { userIdSchema } from '@edgeai/schemas';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { Deployment, startEdgeai } from '@edgeai/testing';
import { AS_SHIPPED } from '../as-shipped';
import { type Arm, FIRST_TOKEN, timeToFirst } from './arm';

const TIMEOUT_MS = 15_000;
const caller = { userId: userIdSchema.parse('bulk'), requestId: 'bench' };

/** The cluster profile with two inference workers. Chats go through `/v1`, and batch lines into the queue. */
export async function withPoolArm<Result>(
  pools: string,
  model: string,
  measure: (arm: Arm) => Promise<Result>,
): Promise<Result> {
  const logger = createLogger('bench', 'error');
  const settings = { EDGEAI_MODE: 'ollama', EDGEAI_POOLS: pools, EDGEAI_MODEL: model, EDGEAI_MODEL_THREADS: '1' };
  const deployment = await Deployment.start({ ...AS_SHIPPED, ...settings, EDGEAI_RATE_LIMIT: '0' }, true);
  const closers: (() => Promise<unknown>)[] = [() => deployment.remove()];
  try {
    const {
      MONGODB_URI: mongodbUri = '',
      REDIS_URL: url = '',
      ENCRYPTION_KEY: encryptionKey = '',
    } = deployment.environment;
    const second = await startEdgeai(['serve', 'inference'], deployment.environment);
    closers.unshift(() => second.process.stop());
    const store = await openStore({
      location: { mongodbUri, timeoutMs: TIMEOUT_MS },
      encryptionKey,
      policy: 'all',
      logger,
    });
    const broker = await openBroker({ redis: { url, prefix: 'edgeai', timeoutMs: TIMEOUT_MS }, logger });
    const jobs = new JobClient(catalogue, broker, store.keyring, logger);
    closers.unshift(
      () => jobs.close(),
      () => store.close(),
      () => broker.close(),
    );
    const { token = '' } = await deployment.user();
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    return await measure({
      async chat(messages, maxTokens) {
        const body = JSON.stringify({ model, messages, max_tokens: maxTokens, temperature: 0, stream: true });
        const request = (): Promise<Response> =>
          fetch(`${deployment.url()}/v1/chat/completions`, { method: 'POST', headers, body });
        return (await timeToFirst(FIRST_TOKEN, request)).ms;
      },
      async bulk(content, maxTokens, signal) {
        const request = { messages: [{ role: 'user' as const, content }], maxTokens, temperature: 0 };
        return (await jobs.request('model.chat', request, { caller, signal, priority: 'batch' })).completionTokens;
      },
    });
  } finally {
    for (const close of closers) await close();
  }
}
