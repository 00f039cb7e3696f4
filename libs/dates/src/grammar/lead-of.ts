import type { Meaning } from './piece';

const LEAD =
  /(?:(?<![\w-])(?:(starting|beginning|commencing|starts|as of|ending|ends|up(?= to| until)|due|not|except|but not|excluding) )?(?:(no later than|on|at|in|for|from|to|until|till?|through|thru|by|before|after|since|between|during|over|within|throughout|of) )?(?:(around|about|approx\.?|approximately|roughly|exactly|say) )?(?:(?:the|all) )?|([-@~]) ?(?:the )?)$/;

const SYNONYMS: Partial<Record<string, string>> = {
  till: 'until',
  til: 'until',
  thru: 'through',
  'no later than': 'by',
  '@': 'at',
  '~': 'at',
};

/** Whether the preposition belongs to the date, and not to a verb as in "check in tomorrow" or "turn it on at 5". */
function governs(preposition: string, { kind }: Meaning, words: string): boolean {
  if (preposition === 'in')
    return (
      kind !== 'clock' &&
      kind !== 'number' &&
      kind !== 'weekday' &&
      kind !== 'day' &&
      kind !== 'repeat' &&
      !/^(?:this|next|last|in|for) /.test(words)
    );
  if (preposition === 'on') return kind !== 'clock' && !/^(?:to|yester|in |for )/.test(words);
  if (preposition === 'over') return kind === 'stretch' || kind === 'window';
  return true;
}

/** The preposition at the end of `gap` that leads into a meaning, and how many characters go with it. */
export function leadOf(gap: string, meaning: Meaning, words: string): { lead: string; length: number } {
  const [whole = '', verb, preposition, roughly, sign] = LEAD.exec(gap) ?? [];
  const isHour = meaning.kind === 'clock' || meaning.kind === 'number';
  if (preposition && !governs(preposition, meaning, words)) return { lead: '', length: 0 };
  if (roughly === 'about' && !isHour) return { lead: '', length: 0 };
  const said = preposition ?? sign ?? (roughly && isHour ? (roughly === 'about' ? 'about' : 'at') : '');
  const lead = SYNONYMS[said] ?? said;
  if (verb && /not|exc/.test(verb)) return { lead: 'except', length: whole.length };
  if (verb?.startsWith('end')) return { lead: 'until', length: whole.length };
  if (verb && verb !== 'up' && verb !== 'due') return { lead: isHour ? 'at' : 'from', length: whole.length };
  return { lead, length: whole.length };
}
