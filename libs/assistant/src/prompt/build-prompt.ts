import type { Exchange } from '@edgeai/conversations';
import { type ChatMessage, estimateTokens } from '@edgeai/schemas';

export interface PromptParts {
  persona: string | null;
  history: readonly Pick<Exchange, 'message' | 'reply'>[];
  /** How many of the newest exchanges are kept even if they do not fit. */
  required?: number;
  /** The time and any records: what differs from one call to the next. */
  context: string;
  message: string;
  images?: string[];
}

const INSTRUCTION = "You are EdgeAI, a private assistant. Answer briefly, in the user's language.";
/** What a chat template adds around each message. */
const FRAME_TOKENS = 8;

function cost(messages: readonly ChatMessage[]): number {
  return messages.reduce((sum, { content }) => sum + estimateTokens(content) + FRAME_TOKENS, 0);
}

/**
 * Persona and history come first and stay byte for byte the same, so that the model server's prompt cache holds.
 * The oldest exchanges are dropped to fit the budget. The persona and the message never are.
 */
export function buildPrompt(
  { persona, history, required = 0, context, message, images = [] }: PromptParts,
  tokens: number,
): ChatMessage[] {
  const system: ChatMessage = { role: 'system', content: persona ? `${INSTRUCTION}\n${persona}` : INSTRUCTION };
  const last: ChatMessage = { role: 'user', content: `${context}\n\n${message}`, ...(images.length > 0 && { images }) };
  const kept: ChatMessage[] = [];
  let left = tokens - cost([system, last]);
  for (const [age, exchange] of history.toReversed().entries()) {
    const pair: ChatMessage[] = [
      { role: 'user', content: exchange.message },
      { role: 'assistant', content: exchange.reply },
    ];
    if ((left -= cost(pair)) < 0 && age >= required) break;
    kept.unshift(...pair.filter(({ content }) => content !== ''));
  }
  return [system, ...kept, last];
}
