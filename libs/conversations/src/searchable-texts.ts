import { isQuestion } from '@edgeai/schemas';
import type { Reply } from './command';
import type { Turn } from './turn';

const SMALL_TALK_WORDS = 6;

/** Whether an answer was made without anything stored about the user, which it could otherwise repeat. */
export function isImpersonal({
  sources,
  recalled,
  toolCalls,
}: Pick<Reply, 'sources' | 'recalled' | 'toolCalls'>): boolean {
  return sources.length === 0 && recalled === undefined && toolCalls === undefined;
}

/**
 * What search keeps of a turn: the message, and a general answer. Greetings, commands and look-ups are left out, since
 * they would crowd out the records they are about, and bring up what was deleted from those.
 */
export function searchableTexts({ message, ending, withheld }: Turn): string[] {
  if (!ending || withheld === 'forgotten') return [];
  const { type, subtype = '' } = ending.transcript?.intent ?? {};
  const details = ending.status === 'done' ? ending.details : undefined;
  if (details?.action || ['remember', 'forget'].includes(subtype) || (type === 'app_query' && isQuestion(message)))
    return [];
  if (type === 'chitchat' && message.trim().split(/\s+/, SMALL_TALK_WORDS + 1).length <= SMALL_TALK_WORDS) return [];
  if (details?.sources.length && isQuestion(message)) return [];
  const isGeneral = type === 'general' && details !== undefined && isImpersonal(details);
  return isGeneral ? [message, ending.transcript?.text ?? ''] : [message];
}
