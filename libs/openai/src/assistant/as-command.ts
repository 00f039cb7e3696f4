import { type Command, commandSchema, type Extras } from '@edgeai/conversations';
import { DomainError } from '@edgeai/errors';
import { type ChatMessage, type ChatRequest, MAX_MESSAGE_CHARACTERS, parseInput } from '@edgeai/schemas';
import type { Said } from './transcript-links';

function exchangesOf(messages: readonly ChatMessage[]): { exchanges: Said[]; unanswered: ChatMessage[] } {
  const exchanges: Said[] = [];
  let unanswered: ChatMessage[] = [];
  for (const message of messages) {
    if (message.role === 'user') unanswered.push(message);
    if (message.role !== 'assistant' || message.toolCalls?.length) continue;
    exchanges.push({ message: unanswered.at(-1)?.content ?? '', reply: message.content });
    unanswered = [];
  }
  return { exchanges, unanswered };
}

/** The last message as a command, and the rest as its context. Earlier messages are never acted on again. */
export function asCommand(request: ChatRequest): { command: Command; extras: Extras; exchanges: Said[] } {
  const {
    messages,
    jsonSchema,
    jsonMode,
    maxTokens,
    temperature,
    topP,
    frequencyPenalty,
    presencePenalty,
    seed,
    stop,
  } = request;
  const { exchanges, unanswered } = exchangesOf(messages);
  const last = unanswered.at(-1);
  if (!last)
    throw new DomainError('invalid_request', 'messages: the last one must be from the user for the model edgeai');
  const instructions = messages.flatMap(({ role, content }) => (role === 'system' ? [content] : [])).join('\n');
  if (Math.max(last.content.length, instructions.length) > MAX_MESSAGE_CHARACTERS) {
    throw new DomainError(
      'context_length_exceeded',
      'The model edgeai takes a message, and a system prompt, of at most 32,000 characters.',
    );
  }
  const given = {
    message: last.content.trim() === '' && last.images ? 'Describe this image.' : last.content,
    images: last.images,
    schema: jsonSchema ?? (jsonMode ? { type: 'object' } : undefined),
  };
  const sampling = Object.entries({
    maxTokens,
    temperature,
    topP,
    frequencyPenalty,
    presencePenalty,
    seed,
    stop,
  }).filter(([, value]) => value !== undefined);
  return {
    command: parseInput(commandSchema, given, 'messages'),
    extras: {
      instructions: instructions || undefined,
      sampling: sampling.length > 0 ? Object.fromEntries(sampling) : undefined,
    },
    // A message that got no answer is context too.
    exchanges: [...exchanges, ...unanswered.slice(0, -1).map(({ content }) => ({ message: content, reply: '' }))],
  };
}
