import { isQuestion } from '@edgeai/schemas';
import type { Turn } from './turn';

const SMALL_TALK_WORDS = 6;

/**
 * What search keeps of a turn: the message, and a general answer. Greetings, commands and look-ups are left out, since
 * they would crowd out the records they are about, and bring up what was deleted from those.
 */
export function searchableTexts({ message, ending }: Turn): string[] {
  if (!ending) return [];
  const type = ending.transcript?.intent?.type;
  const details = ending.status === 'done' ? ending.details : undefined;
  if (details?.action || (type === 'app_query' && isQuestion(message))) return [];
  if (type === 'chitchat' && message.trim().split(/\s+/, SMALL_TALK_WORDS + 1).length <= SMALL_TALK_WORDS) return [];
  if (details?.sources.length && isQuestion(message)) return [];
  const isGeneral = type === 'general' && details?.sources.length === 0;
  return isGeneral ? [message, ending.transcript?.text ?? ''] : [message];
}
