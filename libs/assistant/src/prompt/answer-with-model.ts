import type { Exchange } from '@edgeai/conversations';
import { DomainError, hasCode } from '@edgeai/errors';
import type { ChatResult } from '@edgeai/schemas';
import { memoOf } from '../memo';
import { memoryBlock, type Recollection } from '../memory/recollect';
import type { Handled, Scene } from '../scene';
import { formatted } from '../wording/times';
import { buildPrompt, type PromptParts } from './build-prompt';

export interface Grounds {
  text: string;
  isNumbered?: boolean;
  mayGoBeyond?: boolean;
}

export interface Material {
  records?: Grounds;
  recollection?: Recollection;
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

/** Any exchange up to a "forget" may name what was forgotten. */
function remembered(history: readonly Exchange[]): Exchange[] {
  return history.slice(history.findLastIndex((each) => each.isForgotten === true || memoOf(each).forgot) + 1);
}

async function noteUse(scene: Scene, { facts, conversations }: Recollection): Promise<Handled['recalled']> {
  if (facts.length + conversations.length === 0) return undefined;
  await scene.memory.recall.use(scene.userId, facts);
  return { facts: facts.map(({ id }) => id), conversations: conversations.map(({ id }) => id) };
}

/** A streamed answer from the model, with the conversation so far and whatever is known that bears on the message. */
export async function answerWithModel(scene: Scene, { records, recollection }: Material = {}): Promise<Handled> {
  const { contextTokens, replyTokens } = scene.limits;
  const time = `(It is ${formatted(scene.now, 'cccc d LLLL yyyy, HH:mm')}.)`;
  const blocks = [time, recollection && memoryBlock(recollection, scene), records && recordsBlock(records)];
  const context = blocks.filter(Boolean).join('\n');
  const ask = (history: PromptParts['history']): Promise<ChatResult> => {
    const parts = { persona: scene.profile.persona, history, context, message: scene.message };
    const messages = buildPrompt(parts, contextTokens - replyTokens);
    return scene.chat({ messages, maxTokens: replyTokens, temperature: 0.3 }, scene.onText);
  };
  const history = remembered(scene.history);
  const { text, finishReason } = await ask(history).catch((error: unknown) => {
    // The budget rests on an estimate, and the model has the last word.
    if (hasCode(error, 'context_length_exceeded') && history.length > 0) return ask([]);
    throw error;
  });
  if (text.trim() === '') throw new DomainError('model_failed', 'The model gave an empty answer. Try again.');
  return { reply: text, finishReason, recalled: recollection && (await noteUse(scene, recollection)) };
}
