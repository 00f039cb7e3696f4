import { randomInt } from 'node:crypto';
import { signToken } from '@edgeai/accounts';
import { loadSettings, resolveSecret } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { parseInput, userIdSchema } from '@edgeai/schemas';
import { z } from 'zod';
import { Api } from './api';
import { untilDone } from './until-done';

/** Always the same, so that repeated runs do not each leave a user's key behind. */
const USER = userIdSchema.parse('edgeai:smoke');
const CLEAN_UP_MILLISECONDS = 30_000;

const optionsSchema = z.object({
  url: z.string().optional(),
  model: z.boolean(),
  timeout: z.coerce.number('must be a number').positive('must be more than 0').max(86_400),
});

const answerSchema = z.object({ reply: z.string(), usage: z.object({ completionTokens: z.int() }) });
type Answer = z.infer<typeof answerSchema>;

/** It streams, because a stream's headers name the conversation even if no answer follows. */
async function ask(api: Api, message: string, seconds: number): Promise<Answer> {
  const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
  let conversationId: string | null = null;
  try {
    const headers = { 'content-type': 'application/json' };
    const body = JSON.stringify({ message });
    const response = await api.fetch('/api/edgeai/stream', { method: 'POST', headers, body, signal });
    conversationId = response.headers.get('x-conversation-id');
    if (conversationId === null) throw new DomainError('misconfigured', 'The server at --url is not a gateway.');
    return answerSchema.parse(await untilDone(response));
  } catch (cause) {
    if (!signal.aborted) throw cause;
    const advice = 'Check that the workers and the model nodes are running, or raise --timeout.';
    throw new DomainError('deadline_exceeded', `"${message}" got no answer in ${seconds} s. ${advice}`, { cause });
  } finally {
    if (conversationId !== null) {
      const request = { method: 'DELETE', signal: AbortSignal.timeout(CLEAN_UP_MILLISECONDS) };
      await api.fetch(`/api/chat-history/${conversationId}`, request);
    }
  }
}

/** The sum passes through the gateway, the store, the queue and the router, and no cache can know its answer. */
export async function smoke(options: unknown): Promise<void> {
  const { url, model, timeout } = parseInput(optionsSchema, options, 'options');
  const token = await signToken(resolveSecret(loadSettings({ tokenOnly: true }), 'JWT_SECRET'), USER, false, 3);
  const api = await Api.connect({ url, token, user: USER, json: false });
  const check = async (message: string, isRight: (answer: Answer) => boolean): Promise<void> => {
    const began = performance.now();
    const answer = await ask(api, message, timeout);
    const reply = JSON.stringify(answer.reply);
    if (!isRight(answer)) throw new DomainError('internal', `"${message}" got the wrong answer: ${reply}`);
    process.stdout.write(`ok  ${message}  ${reply}  (${Math.round(performance.now() - began)} ms)\n`);
  };

  const [one, other] = [randomInt(100, 500), randomInt(100, 500)];
  await check(`What is ${one} + ${other}?`, ({ reply }) => reply.includes(String(one + other)));
  if (!model) return;
  await check(
    'Why is the sky blue? Answer in one sentence.',
    ({ reply, usage }) => usage.completionTokens > 0 && reply.trim() !== '',
  );
}
