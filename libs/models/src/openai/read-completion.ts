import { DomainError } from '@edgeai/errors';
import { type ChatRequest, type ChatResult, estimateTokens } from '@edgeai/schemas';
import { createParser } from 'eventsource-parser';
import { z } from 'zod';

const choiceSchema = z.object({
  delta: z.object({ content: z.string().nullish() }).nullish(),
  finish_reason: z.string().nullish(),
});
const chunkSchema = z.object({
  choices: z.array(choiceSchema).nullish(),
  usage: z.object({ prompt_tokens: z.int(), completion_tokens: z.int() }).nullish(),
  error: z.unknown().optional(),
});

async function* chunksOf(body: AsyncIterable<Uint8Array>): AsyncGenerator<z.infer<typeof chunkSchema>> {
  const events: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => events.push(data) });
  const decoder = new TextDecoder();
  for await (const bytes of body) {
    parser.feed(decoder.decode(bytes, { stream: true }));
    for (const data of events.splice(0)) if (data !== '[DONE]') yield chunkSchema.parse(JSON.parse(data));
  }
}

/** Reads a streamed chat completion. The counts are estimates if the server gives none. */
export async function readCompletion(
  body: AsyncIterable<Uint8Array>,
  { messages }: ChatRequest,
  onText: (text: string) => void,
): Promise<ChatResult> {
  let text = '';
  let reason: string | null | undefined;
  let counted: z.infer<typeof chunkSchema>['usage'];
  for await (const { choices, usage, error } of chunksOf(body)) {
    if (error)
      throw new DomainError(
        'model_failed',
        'The model server reported an error in mid-answer. Its log has the details.',
      );
    const [choice] = choices ?? [];
    reason ??= choice?.finish_reason;
    counted = usage ?? counted;
    if (!choice?.delta?.content) continue;
    text += choice.delta.content;
    onText(choice.delta.content);
  }
  if (!reason) throw new DomainError('model_failed', 'The model server ended its answer early.');
  return {
    text,
    finishReason: reason === 'length' ? 'length' : 'stop',
    promptTokens: counted?.prompt_tokens ?? estimateTokens(messages.map(({ content }) => content).join(' ')),
    completionTokens: counted?.completion_tokens ?? estimateTokens(text),
  };
}
