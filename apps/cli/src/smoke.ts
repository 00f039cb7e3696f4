import { randomInt } from 'node:crypto';
import { signToken } from '@edgeai/accounts';
import { type Client, type Schemas, streamTurn } from '@edgeai/client';
import { loadSettings, resolveSecret } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { parseInput, userIdSchema } from '@edgeai/schemas';
import { z } from 'zod';
import { connect } from './connect';
import { print, printJson } from './output/print';

/** Always the same, so that repeated runs do not each leave a user's key behind. */
const USER = userIdSchema.parse('edgeai:smoke');
const CLEAN_UP_MILLISECONDS = 30_000;

const optionsSchema = z.object({
  url: z.string().optional(),
  model: z.boolean(),
  json: z.boolean(),
  timeout: z.coerce.number('must be a number').positive('must be more than 0').max(86_400),
});

type Answer = Schemas['Reply'];

/** It streams, because a stream names the conversation even if no answer follows. */
async function ask(client: Client, message: string, seconds: number): Promise<Answer> {
  const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
  let conversationId: string | undefined;
  try {
    const turn = await streamTurn(client, { message }, { signal });
    conversationId = turn.conversationId;
    for await (const { event, data } of turn) if (event === 'done') return data;
    throw new DomainError('internal', 'The stream ended without an answer.');
  } catch (cause) {
    if (!signal.aborted) throw cause;
    const advice = 'Check that the workers and the model nodes are running, or raise --timeout.';
    throw new DomainError('deadline_exceeded', `"${message}" got no answer in ${seconds} s. ${advice}`, { cause });
  } finally {
    if (conversationId !== undefined) {
      const request = { params: { path: { conversationId } }, signal: AbortSignal.timeout(CLEAN_UP_MILLISECONDS) };
      await client.DELETE('/api/chat-history/{conversationId}', request);
    }
  }
}

/** The sum passes through the gateway, the store, the queue and the router, and no cache can know its answer. */
export async function smoke(options: unknown): Promise<void> {
  const { url, model, timeout, json } = parseInput(optionsSchema, options, 'options');
  const token = await signToken(resolveSecret(loadSettings({ tokenOnly: true }), 'JWT_SECRET'), USER, false, 3);
  const client = await connect({ url, token, user: USER });
  const check = async (message: string, isRight: (answer: Answer) => boolean): Promise<void> => {
    const began = performance.now();
    const answer = await ask(client, message, timeout);
    const reply = JSON.stringify(answer.reply);
    if (!isRight(answer)) throw new DomainError('internal', `"${message}" got the wrong answer: ${reply}`);
    const milliseconds = Math.round(performance.now() - began);
    if (json) printJson({ message, reply: answer.reply, milliseconds });
    else print(`ok  ${message}  ${reply}  (${milliseconds} ms)`);
  };

  const [one, other] = [randomInt(100, 500), randomInt(100, 500)];
  await check(`What is ${one} + ${other}?`, ({ reply }) => reply.includes(String(one + other)));
  if (!model) return;
  await check(
    'Why is the sky blue? Answer in one sentence.',
    ({ reply, usage }) => usage.completionTokens > 0 && reply.trim() !== '',
  );
}
