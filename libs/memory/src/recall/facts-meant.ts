import { searchTerms } from '@edgeai/schemas';
import { type Question, readFact, readQuestion } from '@edgeai/statements';
import type { Fact } from '../facts/fact';
import type { Held } from '../facts/facts';
import { hasOccasion } from '../facts/history';
import { senseOf } from '../facts/sense-of';
import { presented } from '../facts/stored-fact';

function answers(question: Question, { document: { category, meaning } }: Held): boolean {
  if ('all' in question) return (question.category ?? category) === category;
  return meaning !== undefined && question.matches(meaning);
}

function withAllWords(facts: readonly Held[], text: string): Held[] {
  const wanted = searchTerms(text);
  return facts.filter(({ document }) => {
    const present = searchTerms(document.fact);
    return wanted.length > 0 && wanted.every((term) => present.includes(term));
  });
}

/** Finds facts by what the user calls them. */
export const factsMeant = {
  byQuestion: (facts: readonly Held[], question: Question): Fact[] =>
    facts.filter((held) => answers(question, held)).map(presented),

  /** Those that a message stated, and those that the reply to it named. */
  byTurn: (facts: readonly Held[], turnId: string | undefined, named: readonly string[]): Fact[] =>
    facts
      .filter(({ id, document }) => named.includes(id) || hasOccasion(document.history, { at: 0, turnId }))
      .map(presented),

  /** By the fact itself ("I live in Lisbon"), its subject ("where I live") or some of its words ("Lisbon"). */
  byDescription(facts: readonly Held[], text: string): Fact[] {
    const statement = readFact(text);
    const same = facts.filter(({ document }) => senseOf(document) === senseOf(statement));
    if (same.length > 0) return same.map(presented);
    // "I live in Rome" must not be taken for "where I live".
    const question = statement.meaning && /^(i|we)\b|\b(is|are)\b/i.test(text) ? undefined : readQuestion(text);
    const asked = question ? factsMeant.byQuestion(facts, question) : [];
    return asked.length > 0 ? asked : withAllWords(facts, text).map(presented);
  },
};
