import { MONTHS, WEEKDAYS } from './names';

/** Shorter names are one slip away from too many ordinary words. */
const NAMES = [...WEEKDAYS, ...MONTHS.filter((name) => name.length > 6), 'tomorrow'];
const REAL_WORDS = new Set(['sundae', 'sundry', 'frida', 'sunray', 'monda', 'sunda', 'friary']);

/** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
function isOneSlip(word: string, name: string): boolean {
  if (word === name || Math.abs(word.length - name.length) > 1) return false;
  let same = 0;
  while (word[same] === name[same]) same++;
  const [typed, meant] = [word.slice(same), name.slice(same)];
  const swapped = typed.charAt(1) + typed.charAt(0) + typed.slice(2);
  return [typed.slice(1), swapped].includes(meant) || [typed, typed.slice(1)].includes(meant.slice(1));
}

/** The day or month that a word is probably a slip for. */
export function misspeltName(word: string): string | undefined {
  if (REAL_WORDS.has(word)) return undefined;
  return NAMES.find((name) => word !== `${name.toLowerCase()}s` && isOneSlip(word, name.toLowerCase()));
}
