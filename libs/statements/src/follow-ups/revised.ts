import { searchTerms } from '@edgeai/schemas';
import type { MessageReading } from '../read-message';
import type { Statement } from '../statement';
import { CHANGE_CUE, MISTAKE } from '../words/change';
import { within } from '../words/word-list';
import { familyOf } from './amended';
import { attributeOf, ownerOf } from './fact-anatomy';
import { farewells } from './farewells';
import { lifeEvents } from './life-events';
import { outdated } from './outdated';
import { partsOf } from './parts';
import { refilled } from './refilled';
import { rescheduled } from './rescheduled';
import { type Revision, revisions } from './revisions';
import { rivalsOf } from './rivals';
import { substitutions } from './substitutions';
import { successors } from './successors';

const CHANGES = within(`${CHANGE_CUE}|make (?:it|that)|birthday`);
const APOLOGISES = within(`${MISTAKE}|changed my mind|^make that|no wait|wait no`);
const LONGEST_APOLOGY = 80;
/** Each try reads a sentence or two, so only the latest facts are tried. */
const MOST_REFILLED = 4;

/** "I go on Thursdays" does not say to what. */
function isHollow(statement: Statement): boolean {
  const [family, topic = ''] = attributeOf(statement).split('/');
  return family === 'habit' && searchTerms(topic.replace(/\b(?:go|do|play)\b/g, '')).length === 0;
}

/** "Dr Shah retired" ends her role. Nothing in those words is true of the next doctor. */
function isOfDeparted(statement: Statement, endings: Revision[]): boolean {
  return endings.some(
    ({ old, quote }) =>
      quote === statement.quote &&
      attributeOf(old) === 'name' &&
      ownerOf(old) === ownerOf(statement) &&
      (statement.meaning?.value === 'retired' || statement.fact === old.fact),
  );
}

export function isRetracted({ meaning }: Statement, { retractions }: MessageReading): boolean {
  return retractions.some(({ slot, value }) => slot === meaning?.slot && (value ?? meaning.value) === meaning.value);
}

/** The reading of a message, with what it does to the facts that the conversation has told so far. `latest` is from the message before. */
export function revised(
  message: string,
  reading: MessageReading,
  facts: Statement[],
  latest: () => Statement[],
): MessageReading {
  if (facts.length === 0) return reading;
  const parts = partsOf(message);
  const last = parts.length > 0 ? latest() : [];
  const endings = [
    ...revisions(message, facts),
    ...farewells(parts, facts, last),
    ...lifeEvents(parts, facts),
    ...outdated(parts, facts),
  ];
  const ended = facts.filter((fact) => isRetracted(fact, reading) || endings.some(({ old }) => old === fact));
  const told = reading.statements.filter((one) => !isHollow(one) && !isOfDeparted(one, endings));
  // Where the grammar has read a value, a looser reading can only be worse.
  const open = facts.filter(
    (old) =>
      !told.some(
        (one) => ownerOf(one) === ownerOf(old) && familyOf(one)?.split('/')[1] === familyOf(old)?.split('/')[1],
      ),
  );
  const isApology = message.length <= LONGEST_APOLOGY && !message.includes('?') && APOLOGISES.test(message);
  const loose =
    ended.length > 0 || CHANGES.test(message)
      ? [
          ...substitutions(parts, open),
          ...successors(parts, open, ended),
          ...rescheduled(parts, open),
          ...open.slice(-MOST_REFILLED).flatMap((old) =>
            refilled(parts, old, {
              isApology,
              isOver: ended.includes(old),
              isLatest: last.some(({ fact }) => fact === old.fact),
            }),
          ),
        ]
      : [];
  const replaced = [...endings, ...loose].filter(({ old, replacement }) => replacement && open.includes(old));
  const replacements = replaced
    .filter(({ old }, index) => replaced.findIndex((one) => one.old === old) === index)
    .flatMap(({ replacement }) => replacement ?? []);
  const rivals = told.flatMap((fresh): Revision[] =>
    rivalsOf(fresh, message, facts).map((old) => ({ old, quote: fresh.quote })),
  );
  const over = [...endings, ...loose, ...rivals].flatMap(({ old: { meaning }, quote }) =>
    meaning ? { slot: meaning.slot, value: meaning.value, quote } : [],
  );
  return {
    missed: reading.missed,
    // Words that gave a new value are not also a fact of their own.
    statements: [
      ...reading.statements.filter(
        (one) =>
          !isOfDeparted(one, endings) &&
          !replacements.some(
            ({ quote }) => isHollow(one) || (quote === one.quote && attributeOf(one).startsWith('taste/')),
          ),
      ),
      ...replacements,
    ],
    retractions: [...reading.retractions, ...over],
  };
}
