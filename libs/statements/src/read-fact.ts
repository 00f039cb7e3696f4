import { readSentences } from './grammar/read-sentences';
import type { Category, Statement } from './statement';
import { ownSentences } from './text/own-sentences';
import { RELATION } from './words/relations';
import { FREQUENCY } from './words/time';
import { THIRD_PERSON_VERB } from './words/verbs';
import { opening, within } from './words/word-list';

const CUES: [Category, RegExp][] = [
  ['relationship', within(`(?:my|our|user's) (?:\\w+ )?${RELATION}`)],
  ['goal', within('goals?|aims?|wants? to|plans? to|hopes? to|trying to|training for|saving|learning|dream')],
  ['preference', within('likes?|loves?|hates?|prefers?|preferred|enjoys?|dislikes?|favou?rite|rather|stand')],
  ['habit', within(`${FREQUENCY}|usually|always|never|often`)],
];
const HEADLESS = opening(`${THIRD_PERSON_VERB}|was`);

/** The rules read verbs of either person, so only the subject has to change. */
function inFirstPerson(fact: string): string[] {
  const owned = fact.replace(/^(?:the )?user['’]s /i, 'my ').replace(/^(?:the )?user /i, 'I ');
  if (owned !== fact) return [owned];
  if (HEADLESS.test(fact)) return [`I ${fact}`];
  return /^(?:i|im|my|we|our)\b/i.test(fact)
    ? [fact]
    : [
        fact,
        `I am ${fact.replace(/^\p{Lu}/u, (letter) => letter.toLowerCase())}`,
        `my ${fact.replace(/^the /i, '')}`.replace(
          /^my (?!.*(?:code|password|pin|number|key|size|type|name|birthday|address) is ).*/is,
          '',
        ),
      ];
}

/** Text that the user gave as a fact. It is taken at its word, whether or not the rules understand it. */
export function readFact(text: string): Statement {
  const fact = text.trim();
  const readings = inFirstPerson(fact).map((wording) => readSentences(wording, ownSentences(wording), true).statements);
  const found = readings.find((statements) => statements.length > 0) ?? [];
  // "My sister Ana lives in Leeds" names her only in passing.
  const told =
    found.length === 2 &&
    found[0]?.quote === found[1]?.quote &&
    /^(?!me\/).*\/name$/.test(found[0]?.meaning?.slot ?? '') &&
    !found[1]?.meaning?.slot.endsWith('/name')
      ? found.slice(1)
      : found;
  const category = told[0]?.category ?? CUES.find(([, cue]) => cue.test(fact))?.[0] ?? 'personal';
  const meaning = told.length === 1 ? told[0]?.meaning : undefined;
  return { fact, category, confidence: 1, quote: fact, ...(meaning && { meaning }) };
}
