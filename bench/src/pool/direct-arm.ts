import type { ChatMessage } from '@edgeai/schemas';
import { type Arm, FIRST_TOKEN, timeToFirst } from './arm';

/** The nodes in turn, as behind a Service, and with EdgeAI's load options so that the model is not loaded again. */
export function directArm(urls: readonly string[], model: string): Arm {
  let calls = 0;
  const call = (messages: ChatMessage[], maxTokens: number, signal?: AbortSignal): ReturnType<typeof timeToFirst> => {
    const options = { num_ctx: 4096, num_thread: 1, num_predict: maxTokens, temperature: 0 };
    const body = JSON.stringify({ model, messages, options, truncate: false, shift: false });
    const url = `${urls[calls++ % urls.length] ?? ''}/api/chat`;
    return timeToFirst(FIRST_TOKEN, () => fetch(url, { method: 'POST', body, signal }));
  };
  return {
    chat: async (messages, maxTokens) => (await call(messages, maxTokens)).ms,
    async bulk(content, maxTokens, signal) {
      const { text } = await call([{ role: 'user', content }], maxTokens, signal);
      return Number(/"eval_count":(\d+)/.exec(text)?.[1]);
    },
  };
}
