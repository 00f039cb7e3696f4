import { fold } from '@edgeai/schemas';
import type { Statement } from '@edgeai/statements';

/** Words whose presence changes nothing. Negations, tenses and most prepositions do change something. */
const FILLER = new Set('a an the is are am of for that really very just actually also'.split(' '));
const SPELLINGS = new Map(Object.entries({ "i'm": 'i', im: 'i', user: 'i', "user's": 'my' }));
const WORD = /[\p{L}\p{M}\p{N}]+(?:['’.:,/-][\p{L}\p{M}\p{N}]+)*|[\p{S}%#@&*]/gu;
/** After one of these the order of the words counts: "tea to coffee" is not "coffee to tea". */
const ORDERING = /^(to|from|than|over|before|after|not|but|then|instead|by|with|without|in|on|at|under)$/;

/**
 * The same for two wordings of one fact. Without a meaning, only statements of the form "X is Y" may differ in the
 * order of their words: "My locker code is 4711" and "The code for my locker is 4711". Changing this needs a migration.
 */
export function senseOf({ fact, meaning }: Pick<Statement, 'fact' | 'meaning'>): string {
  if (meaning) return `${meaning.slot}=${meaning.value}`;
  const words = (fold(fact).match(WORD) ?? []).map((word) => SPELLINGS.get(word) ?? word);
  const kept = (some: string[]): string[] => some.filter((word) => !FILLER.has(word));
  const verb = words.findIndex((word) => word === 'is' || word === 'are');
  const subject = words.slice(0, Math.max(verb, 0));
  const mayReorder = !subject.some((word) => ORDERING.test(word) || word.endsWith("'s") || /\d/.test(word));
  const ordered = [...(mayReorder ? kept(subject).sort() : kept(subject)), ...kept(words.slice(subject.length))];
  return `words ${ordered.join(' ') || fact}`;
}
