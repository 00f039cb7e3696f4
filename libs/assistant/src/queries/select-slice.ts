import { type Period, readPeriod } from '@edgeai/dates';
import type { JournalEntry } from '@edgeai/journal';
import type { Mention } from '@edgeai/people';
import { distinctById, excerpt, searchTerms } from '@edgeai/schemas';
import { estimateTokens, linesWithin } from '../prompt/estimate-tokens';
import { dateContext, type Scene } from '../scene';
import { contentWords } from '../subjects/content-words';
import { peopleMeant } from '../subjects/people-meant';
import { bulleted, eventLine, personLine } from '../wording/lists';
import { ABOUT_THE_JOURNAL, entriesAbout, entryLine } from './journal-lookup';
import { personFacts } from './person-info';

export const SLICE_TOKENS = 400;
const SEARCHED_WORDS = 5;
const MATCHES = 5;

interface Clues {
  people: Mention[];
  period: Period | undefined;
  words: string[];
}

/** `wanted` means that the question is about this book, so it gives something even when nothing matches. */
type Section = (scene: Scene, clues: Clues, wanted: boolean) => Promise<string[]>;

const people: Section = async (scene, clues, wanted) => {
  const named = clues.people.flatMap(({ connections }) => connections);
  if (named.length > 0) return named.map((one) => excerpt([one.name, ...personFacts(one, scene)].join('; '), 600));
  if (!wanted) return [];
  const { connections, userId } = scene;
  const matching = await Promise.all(
    clues.words.flatMap((word) => [connections.inCategory(userId, word, 15), connections.workingAt(userId, word, 15)]),
  );
  const chosen = matching.some((found) => found.length > 0)
    ? matching.flat()
    : (await connections.list(userId, { limit: 30 })).items;
  const grouped = chosen
    .slice(0, 30)
    .toSorted((one, other) => (one.category ?? '').localeCompare(other.category ?? ''));
  return [...new Set(grouped.map((one) => excerpt(`${personLine(one)}${one.notes ? `: ${one.notes}` : ''}`, 120)))];
};

const calendar: Section = async (scene, { people, period, words }, wanted) => {
  const { now, userId } = scene;
  const range = { from: period?.from ?? now.minus({ days: 2 }), to: period?.to, zone: now.zoneName };
  const searches = [...people.map(({ name }) => name.split(' ')[0]), ...words];
  const matching = await Promise.all(
    searches.map((word) => scene.calendar.occurrences(userId, { ...range, words: word, limit: 3 })),
  );
  const around = wanted ? await scene.calendar.occurrences(userId, { ...range, limit: 15 }) : [];
  return [...new Set([...matching.flat(), ...around].map((event) => eventLine(event, scene)))];
};

const journal: Section = async (scene, { people, period, words }, wanted) => {
  const range = { from: period?.from.toMillis(), to: period?.to.toMillis() };
  const search = (text: string): Promise<JournalEntry[]> =>
    scene.journal.search(scene.userId, { ...range, words: text }, MATCHES);
  const searches = [...people.map((person) => entriesAbout(scene, person, range, MATCHES)), ...words.map(search)];
  if (words.length > 1) searches.push(search(words.join(' ')));
  let found = (await Promise.all(searches)).flat();
  if (found.length === 0 && wanted) found = await search('');

  const topic = [...people.map(({ name }) => name), ...words].join(' ');
  const terms = searchTerms(topic);
  const scored = distinctById(found).map((entry) => ({
    entry,
    score: searchTerms(entry.text).filter((term) => terms.includes(term)).length,
  }));
  return scored.sort((one, other) => other.score - one.score).map(({ entry }) => entryLine(entry, scene, topic, 300));
};

const sections = [
  {
    heading: 'People:',
    lines: people,
    cue: /\b(who|whom|people|contacts?|connections?|network|friends?|colleagues?|family|anyone|someone)\b/i,
  },
  {
    heading: 'Calendar:',
    lines: calendar,
    cue: /\b(calendar|schedule|agenda|events?|meetings?|appointments?|reminders?|busy|busiest|free|plans?|prepare)\b/i,
  },
  {
    heading: 'Journal:',
    lines: journal,
    cue: /\b(journal|diary|entry|entries|write|wrote|written|feel|feeling|felt|mood|lately)\b/i,
  },
];

/** The records to answer an open question from: those it points at, within a fixed budget. Empty when there are none. */
export async function selectSlice(scene: Scene): Promise<string> {
  const looksBack = /\b(did|was|were|had|been|wrote|felt)\b/i.test(scene.request);
  const reading = readPeriod(scene.request, dateContext(scene, looksBack ? 'past' : 'future'));
  const named = await peopleMeant(scene);
  const names = named.flatMap(({ name }) => name.split(' '));
  const words = contentWords(reading.rest, ABOUT_THE_JOURNAL)
    .filter((word) => !names.includes(word) && !sections.some(({ cue }) => cue.test(word)))
    .sort((one, other) => other.length - one.length);
  const clues = {
    people: named.slice(0, 3),
    period: reading.status === 'found' ? reading.value : undefined,
    words: words.slice(0, SEARCHED_WORDS),
  };

  const gather = (isWanted: (cue: RegExp) => boolean): Promise<{ heading: string; lines: string[] }[]> =>
    Promise.all(
      sections.map(async ({ heading, lines, cue }) => ({ heading, lines: await lines(scene, clues, isWanted(cue)) })),
    ).then((all) => all.filter(({ lines }) => lines.length > 0));
  const hasCue = sections.some(({ cue }) => cue.test(scene.request));
  let found = await gather((cue) => cue.test(scene.request));
  // With nothing to go by, as in another language, the model gets a little of everything.
  if (found.length === 0 && !hasCue) found = await gather(() => true);

  let left = SLICE_TOKENS;
  return found
    .map(({ heading, lines }, index) => {
      const share = left / (found.length - index);
      const kept = linesWithin(lines, share);
      const text = bulleted(heading, kept.length > 0 ? kept : [excerpt(lines[0] ?? '', Math.floor(share))]);
      left -= estimateTokens(text);
      return text;
    })
    .join('\n');
}
