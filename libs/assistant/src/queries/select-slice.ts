import type { JournalEntry } from '@edgeai/journal';
import { isEnglish } from '@edgeai/routing';
import { distinctById, estimateTokens, excerpt, type Hit, linesWithin, searchTerms } from '@edgeai/schemas';
import type { Scene } from '../scene';
import { bulleted, eventLine, personLine } from '../wording/lists';
import { type Clues, CUES } from './clues';
import { entriesAbout, entryHit } from './journal-lookup';
import { personFacts } from './person-info';

export const SLICE_TOKENS = 400;
const MATCHES = 5;
/** What a citation adds to the text of an entry. */
const CITATION_TOKENS = 15;
/** Such a question is about the entries as a whole, whatever its other words are. */
const REFLECTS = /\b(feel|feeling|felt|mood|lately|recent|recently|summar\w+|themes?|patterns?)\b/i;

/** `wanted` means that the question is about this book, so it gives something even when nothing matches. */
type Section<Item = string> = (scene: Scene, clues: Clues, wanted: boolean) => Promise<Item[]>;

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

const journal: Section<Hit> = async (scene, { people, period, words }, wanted) => {
  const range = { from: period?.from.toMillis(), to: period?.to.toMillis() };
  const search = (text: string): Promise<JournalEntry[]> =>
    scene.journal.search(scene.userId, { ...range, words: text }, MATCHES);
  const topic = [...people.map(({ name }) => name), ...words].join(' ');
  const shared = ({ text }: JournalEntry, wording = topic): number => {
    const [asked, present] = [searchTerms(wording), searchTerms(text)];
    return asked.filter((term) => present.includes(term)).length / Math.max(1, asked.length);
  };

  const phrases = words.length > 1 ? [words.join(' '), ...words] : words;
  const [aboutPeople, byWords] = await Promise.all([
    Promise.all(people.map((person) => entriesAbout(scene, person, range, MATCHES))),
    Promise.all(phrases.map(search)),
  ]);
  let found = [...aboutPeople.flat(), ...byWords.flat().filter((entry) => shared(entry, words.join(' ')) >= 0.5)];
  if (found.length === 0 && wanted && (words.length === 0 || REFLECTS.test(scene.request))) found = await search('');
  return distinctById(found)
    .map((entry) => entryHit(entry, topic, 300, shared(entry)))
    .sort((one, other) => other.score - one.score);
};

/** The people, events and entries that an open question points at by name, date or word, within a fixed budget. */
export async function selectSlice(scene: Scene, clues: Clues): Promise<{ records: string; entries: Hit[] }> {
  // The cues are English, so a question in another language gets a little of everything.
  const isForeign = !isEnglish(
    scene.request,
    scene.mentions.map(({ name }) => name),
  );
  const wants = (cue: RegExp): boolean => isForeign || cue.test(scene.request);
  const [persons, events, entries] = await Promise.all([
    people(scene, clues, wants(CUES.people)),
    calendar(scene, clues, wants(CUES.calendar)),
    journal(scene, isForeign ? { ...clues, words: [] } : clues, wants(CUES.journal)),
  ]);

  let left = SLICE_TOKENS;
  const lists = Object.entries({ 'People:': persons, 'Calendar:': events }).filter(([, lines]) => lines.length > 0);
  const records = lists.map(([heading, lines], index) => {
    const share = left / (lists.length - index + Math.min(1, entries.length));
    const kept = linesWithin(lines, share);
    const text = bulleted(heading, kept.length > 0 ? kept : [excerpt(lines[0] ?? '', Math.floor(share))]);
    left -= estimateTokens(text);
    return text;
  });
  const fitting = entries.filter(
    ({ text }, index) => (left -= estimateTokens(text) + CITATION_TOKENS) >= 0 || index === 0,
  );
  return { records: records.join('\n'), entries: fitting };
}
