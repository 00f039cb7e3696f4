import { searchTerms } from '@edgeai/schemas';
import { readMessage } from '../read-message';
import type { Statement } from '../statement';
import { RELATION } from '../words/relations';
import { CHANGE } from '../words/verbs';
import { opening } from '../words/word-list';
import { attributeOf, ownerOf, relativeOf, tellingTerms } from './fact-anatomy';
import { isSettled, type Part } from './parts';
import { residueOf } from './residue';
import type { Revision } from './revisions';
import { VALUE_KINDS, type ValueKind } from './value-kinds';

const CONFIDENCE = 0.8;
/** "The office has moved to Leeds" has a subject of its own, which is neither the user nor one of theirs. */
const OWN_SUBJECT = opening(
  `I|we|s?he|it is|(?:my|our) (?:\\w+ )?${RELATION}|${CHANGE}|\\w+(?:ing|ed)|in|at|with|on|as|an?|new|first|are|bought|back|take|greetings|hello|more|\\w+ (?:days?|weeks?|months?)|.+ me|.+(?:'s| is) (?:now )?(?:home|where)|(?:\\w+ ){1,2}(?:now|these days|it is)$`,
);

/** Words that go with any new home, job or belonging. */
const SCENERY =
  /\b(?:calls?|says|reads|made|gets?|office|first|(?:\w+ )?(?:days?|weeks?|months?)|full[ -]time|part[ -]time|up|landed|accepted|offer|treated myself|signs|pays|paychecks?|took|aiming|training|running|hit|greetings|hello|writing|house|flat|apartment|cottage|place|today|this \w+)\b/gi;

function successor(old: Statement, kind: ValueKind, parts: Part[], isOver: boolean): Revision | undefined {
  const own = parts.filter(({ owner }) => owner === ownerOf(old));
  if (!(isOver || own.some(({ text }) => text.search(kind.topic) >= 0))) return undefined;
  const telling = tellingTerms(old);
  const known = searchTerms(old.fact);
  const found = own
    .filter(({ text }) => isSettled(isOver ? text.replace(/ today$/i, '') : text) && (isOver || OWN_SUBJECT.test(text)))
    .flatMap(({ text, quote }) =>
      kind
        .values(text)
        .filter(
          ({ value }) =>
            residueOf(text.replace(value, '~').replace(kind.topic, '~').replace(SCENERY, '~'), known) === '',
        )
        .map(({ predicate }) => ({ predicate, quote })),
    )
    .slice(0, 4)
    .flatMap(({ predicate, quote }) =>
      readMessage(`${relativeOf(old) ?? 'I'} ${predicate}`)
        .statements.filter((one) => kind.attribute.test(attributeOf(one)))
        .map((one) => ({ ...one, quote, confidence: CONFIDENCE })),
    )
    .filter(({ meaning }) => !searchTerms(meaning?.value ?? '').every((term) => telling.includes(term)));
  const [replacement] = found;
  // With two new values, only the grammar could tell which is meant.
  if (replacement === undefined || found.some(({ meaning }) => meaning?.value !== replacement.meaning?.value))
    return undefined;
  return { old, replacement, quote: replacement.quote };
}

/** New values for earlier facts, known by their kind alone: a town for a home, a trade for a job. */
export function successors(parts: Part[], facts: Statement[], ended: Statement[]): Revision[] {
  const goals = facts.filter((old) => attributeOf(old) === 'goal');
  return facts
    .filter((old) => goals.length < 2 || !goals.includes(old) || ended.includes(old))
    .flatMap((old) =>
      VALUE_KINDS.filter(({ attribute }) => attribute.test(attributeOf(old)))
        .flatMap((kind) => successor(old, kind, parts, ended.includes(old)) ?? [])
        .slice(0, 1),
    );
}
