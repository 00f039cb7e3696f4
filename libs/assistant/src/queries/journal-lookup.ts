import { inZone } from '@edgeai/calendar';
import { readPeriod } from '@edgeai/dates';
import { entryTitle, type JournalEntry, type JournalFilter } from '@edgeai/journal';
import type { Mention } from '@edgeai/people';
import { distinctById, excerpt, type Hit, searchTerms } from '@edgeai/schemas';
import { dateContext, type Handled, type Scene } from '../scene';
import { contentWords } from '../subjects/content-words';
import { peopleMeant } from '../subjects/people-meant';
import { bulleted, counted } from '../wording/lists';
import { dayText } from '../wording/times';

const SHOWN = 10;
export const ABOUT_THE_JOURNAL =
  /^(journal|journaled|journalled|journals|diary|entry|entries|notes?|noted|write|wrote|written|writing|mention|mentions|mentioned|mentioning|containing|contains?|words?|down|back|open|recent|recently|latest|last|most|newest|few|said|put|logged|recorded|regarding|where|time|up|out|many|times|often|total|first|oldest|earliest)$/;

/** An entry's text from the sentence that has one of the words. */
export function entryHit(entry: JournalEntry, words: string, characters: number, score = 1): Hit {
  const { id, text, writtenAt } = entry;
  const terms = searchTerms(words);
  const sentences = text.length <= characters ? [text] : text.split(/(?<=[.!?\n])\s+/);
  const first = Math.max(
    0,
    sentences.findIndex((sentence) => searchTerms(sentence).some((term) => terms.includes(term))),
  );
  const passage = excerpt(`${first > 0 ? '… ' : ''}${sentences.slice(first, first + 20).join(' ')}`, characters);
  return { kind: 'journal', id, title: entryTitle(entry), text: passage, at: writtenAt, score };
}

/** Entries linked to the person, and those that name them but were written before they became a connection. */
export async function entriesAbout(
  scene: Scene,
  { name, connections }: Mention,
  filter: JournalFilter,
  limit: number,
): Promise<JournalEntry[]> {
  const filters = [
    ...connections.map(({ id }) => ({ ...filter, mentioning: id })),
    { ...filter, words: `${filter.words ?? ''} ${name}` },
  ];
  const found = (await Promise.all(filters.map((each) => scene.journal.search(scene.userId, each, limit)))).flat();
  return distinctById(found)
    .sort((one, other) => (filter.oldestFirst ? -1 : 1) * (Date.parse(other.writtenAt) - Date.parse(one.writtenAt)))
    .slice(0, limit);
}

export async function journalLookup(scene: Scene): Promise<Handled | undefined> {
  const reading = readPeriod(scene.request, dateContext(scene, 'past'));
  if (reading.status === 'unclear') return { reply: reading.question };
  const period = reading.status === 'found' ? reading.value : undefined;
  const [person] = await peopleMeant(scene);
  const words = contentWords(reading.rest, ABOUT_THE_JOURNAL)
    .filter((word) => !person?.name.split(' ').includes(word))
    .join(' ');
  const oldestFirst = /\b(first|oldest|earliest) (journal |diary )?entry\b|\bwhen did i first\b/i.test(reading.rest);
  const filter = { oldestFirst, from: period?.from.toMillis(), to: period?.to.toMillis(), words };
  const wantsOne =
    oldestFirst ||
    /\b(last|latest|newest|most recent) (journal |diary )?entry\b|\bwhen did i last\b/i.test(reading.rest);
  const limit = wantsOne ? 1 : SHOWN + 1;

  const found = person
    ? await entriesAbout(scene, person, filter, limit)
    : await scene.journal.search(scene.userId, filter, limit);
  // Several words that never occur together are more likely a question than a search.
  if (found.length === 0 && words.includes(' ')) return undefined;
  const about = [person?.connections.length === 1 ? person.connections[0]?.name : person?.name, words && `"${words}"`]
    .filter(Boolean)
    .join(' and ');
  const scope = [about && ` about ${about}`, period && ` ${period.label}`].filter(Boolean).join('');
  if (found.length === 0) return { reply: `You have no journal entries${scope}.`, data: [], missed: true };

  if (found.length > SHOWN && /\bhow (many|often)\b/i.test(scene.request)) {
    const total = await scene.journal.count(scene.userId, { ...filter, words: `${words} ${person?.name ?? ''}` });
    return { reply: `You wrote ${counted(total, 'entry', 'entries')}${scope}.`, data: [] };
  }
  const data = found.slice(0, SHOWN);
  const heading = wantsOne
    ? `Your ${oldestFirst ? 'first' : 'latest'} entry${scope}:`
    : found.length > SHOWN
      ? `Your latest ${SHOWN} entries${scope}:`
      : `You wrote ${counted(data.length, 'entry', 'entries')}${scope}:`;
  const sources = data.map((entry) =>
    entryHit(entry, `${words} ${person?.name ?? ''}`, data.length === 1 ? 2000 : 300),
  );
  const lines = sources.map(({ at = '', text }) => `${dayText(inZone(at, scene.now.zoneName), scene)}: ${text}`);
  return { reply: bulleted(heading, lines), data, sources };
}
