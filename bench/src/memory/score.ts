import type { Fact } from '@edgeai/memory';
import { fold } from '@edgeai/schemas';
import { z } from 'zod';

/** All must occur in one fact. "a|b" is either. */
const wordsSchema = z.array(z.string()).min(1);

export const labelledSchema = z.object({
  id: z.string(),
  messages: z.array(z.string()).min(1),
  facts: z.array(z.object({ words: wordsSchema, category: z.string(), plain: z.boolean() })),
  corrections: z.array(z.object({ old: wordsSchema, new: wordsSchema.optional() })).default([]),
  /** True, though not wanted. */
  allowed: z.array(wordsSchema).default([]),
});
export type Labelled = z.infer<typeof labelledSchema>;

export interface Played {
  /** The message of each turn. */
  turns: Map<string, string>;
  facts: Fact[];
}

type Check = { what: string; isMet: boolean };
type Score = Record<'precision' | 'plain' | 'other' | 'corrections' | 'quotes' | 'categories', Check[]>;

function says({ fact }: Fact, words: readonly string[] | undefined): boolean {
  return words?.every((word) => word.split('|').some((form) => fold(fact).includes(fold(form)))) ?? false;
}

export function scoreOf({ facts: wanted, corrections, allowed }: Labelled, { turns, facts }: Played): Score {
  const current = facts.filter(({ stale }) => !stale);
  const truths = [...wanted.map(({ words }) => words), ...allowed, ...corrections.map((each) => each.new)];
  // An old value is right only as a stale fact.
  const isRight = (fact: Fact): boolean =>
    [...truths, ...(fact.stale ? corrections.map(({ old }) => old) : [])].some((words) => says(fact, words));
  const found = wanted.map((label) => ({ ...label, stored: current.find((fact) => says(fact, label.words)) }));
  const recall = (isPlain: boolean): Check[] =>
    found
      .filter(({ plain }) => plain === isPlain)
      .map(({ words, stored }) => ({ what: words.join(' '), isMet: stored !== undefined }));
  return {
    precision: facts.map((fact) => ({ what: fact.fact, isMet: isRight(fact) })),
    plain: recall(true),
    other: recall(false),
    corrections: corrections.map(({ old, new: fresh }) => ({
      what: `${old.join(' ')} to ${fresh?.join(' ') ?? 'nothing'} left ${JSON.stringify(current.map(({ fact }) => fact))}`,
      isMet:
        !current.some((fact) => says(fact, old)) &&
        current.filter((fact) => says(fact, fresh)).length === (fresh ? 1 : 0),
    })),
    quotes: facts.map(({ fact, source: { quote, turnId } }) => ({
      what: fact,
      isMet: quote !== '' && turns.get(turnId ?? '')?.includes(quote) === true,
    })),
    categories: found.flatMap(({ category, stored }) =>
      stored ? [{ what: `${stored.fact} is ${stored.category}`, isMet: stored.category === category }] : [],
    ),
  };
}
