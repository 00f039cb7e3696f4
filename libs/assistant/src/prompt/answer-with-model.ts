import { DomainError, hasCode } from '@edgeai/errors';
import type { ChatResult } from '@edgeai/schemas';
import type { Handled, Scene } from '../scene';
import { formatted } from '../wording/times';
import { buildPrompt, type PromptParts } from './build-prompt';

export interface Grounds {
  text: string;
  isNumbered?: boolean;
  mayGoBeyond?: boolean;
}

/** A record's own text cannot close the block that marks it as data. */
function recordsBlock({ text, isNumbered, mayGoBeyond }: Grounds): string {
  const instructions = [
    mayGoBeyond
      ? 'Use these records if they help.'
      : 'Answer from these records and our conversation. If they do not say, say so.',
    isNumbered && 'Cite them like [1].',
    // A small model drifts into the language that it has just read.
    'Reply in the language of my message below.',
  ];
  return `<records>\n${text.replaceAll('<', '‹')}\n</records>\n${instructions.filter(Boolean).join(' ')}`;
}

/** One streamed model call, with the conversation so far and, for a question about the user's data, those records. */
export async function answerWithModel(scene: Scene, records?: Grounds): Promise<Handled> {
  const { contextTokens, replyTokens } = scene.limits;
  const time = `(It is ${formatted(scene.now, 'cccc d LLLL yyyy, HH:mm')}.)`;
  const context = records === undefined ? time : `${time}\n${recordsBlock(records)}`;
  const ask = (history: PromptParts['history']): Promise<ChatResult> => {
    const parts = { persona: scene.profile.persona, history, context, message: scene.message };
    const messages = buildPrompt(parts, contextTokens - replyTokens);
    return scene.chat({ messages, maxTokens: replyTokens, temperature: 0.3 }, scene.onText);
  };
  const { text, finishReason } = await ask(scene.history).catch((error: unknown) => {
    // The budget rests on an estimate, and the model has the last word.
    if (hasCode(error, 'context_length_exceeded') && scene.history.length > 0) return ask([]);
    throw error;
  });
  if (text.trim() === '') throw new DomainError('model_failed', 'The model gave an empty answer. Try again.');
  return { reply: text, finishReason };
}
