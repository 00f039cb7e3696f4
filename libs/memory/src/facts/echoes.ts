import type { Turn } from '@edgeai/conversations';
import { searchTerms } from '@edgeai/schemas';
import type { Held } from './facts';

const OF_THE_USER = /\b(i|my|me|we|our)\b/i;
const TO_THE_USER = /\byour?\b/i;

/** The words that give a fact away: its value where it has one, such as "Lisbon", and otherwise its subject. */
function tellingTerms({ document: { fact, meaning } }: Held): string[] {
  const all = searchTerms(fact);
  const among = (text: string | undefined): string[] => searchTerms(text ?? '').filter((term) => all.includes(term));
  const [value, subject] = [among(meaning?.value), among(meaning?.slot.split('/').slice(2).join(' '))];
  if (subject.length > 0) return [...new Set([...subject, ...value])];
  // A small number alone would match any message that counts something.
  return value.some((term) => !/^\d{1,2}$/.test(term)) ? value : all;
}

function says(text: string, person: RegExp, terms: readonly string[][]): boolean {
  return text.split(/(?<=[.!?\n])\s/).some((sentence) => {
    const present = person.test(sentence) ? searchTerms(sentence) : [];
    return terms.some((wanted) => wanted.every((term) => present.includes(term)));
  });
}

/** Tests whether a turn repeats any of these facts: it was answered with one, or says one of the user in other words. */
export function echoes(facts: readonly Held[]): (turn: Turn) => boolean {
  const ids = new Set(facts.map(({ id }) => id));
  const terms = facts.map(tellingTerms).filter((each) => each.length > 0);
  return ({ message, ending }) => {
    const details = ending?.status === 'done' ? ending.details : undefined;
    const shown = [...(details?.data ?? []), ...(details?.sources ?? [])];
    return (
      shown.some(({ id }) => ids.has(id)) ||
      says(message, OF_THE_USER, terms) ||
      says(ending?.transcript?.text ?? '', TO_THE_USER, terms)
    );
  };
}
