import { inZone, type Occurrence } from '@edgeai/calendar';
import { type Period, readPeriod } from '@edgeai/dates';
import { searchTerms, wordsOf } from '@edgeai/schemas';
import type { EventReference } from '../memo';
import { dateContext, type Scene } from '../scene';
import { contentWords } from './content-words';
import { peopleMeant, PRONOUN } from './people-meant';
import { unlessGone } from './unless-gone';

export interface EventsMeant {
  /** Earliest first. */
  found: Occurrence[];
  /** Whether the text said anything to go by. */
  described: boolean;
  /** They have only some of the words, so they may not be what was meant. */
  loose?: boolean;
  period?: Period;
  /** Set when the date in the text could not be read. */
  question?: string;
}

const FEW = 10;
const MAX_FOUND = 200;
const LOOSE_WORDS = 6;
const ABOUT_THE_CALENDAR =
  /^(calendar|schedule|scheduled|agenda|diary|planned|booked|set|time|day|date|start|starts|end|ends|long|next|upcoming|last|every|whole|series|entire|future|one|off|out|due|happening|called|named|titled|no|longer|anymore|list|times|dates|coming|currently|added|made|exists?|whether|details?)$/;
/** "My meeting with Maya" is also her lunch. */
const ANY_KIND = /^(meetings?|meet|events?|appointments?|appts?|reminders?|plans?|things?|seeing|item|entry)$/;

export function referenceTo({ id, recurrenceId }: Occurrence): EventReference {
  return { id, recurrenceId };
}

export async function occurrenceOf(
  scene: Scene,
  { id, recurrenceId }: EventReference,
): Promise<Occurrence | undefined> {
  const { calendar, userId, now } = scene;
  const event = await unlessGone(calendar.get(userId, id));
  if (!event?.recurrence) return event && { ...event, recurrenceId: null };
  const anchor = inZone(recurrenceId ?? event.start, now.zoneName);
  // The instance may have been moved, so it is looked for around its original start.
  const range = { from: anchor.minus({ days: 45 }), zone: now.zoneName, words: event.title, limit: 200 };
  const instances = (await calendar.occurrences(userId, range)).filter((instance) => instance.id === id);
  return (
    instances.find((instance) => instance.recurrenceId === recurrenceId) ??
    instances.find(({ start }) => inZone(start, now.zoneName) >= now)
  );
}

/** Ever looser readings of the same words, as a title may say "Maya" where the user says "Maya Chen". */
async function wordings(scene: Scene, text: string): Promise<string[]> {
  const words = contentWords(text, ABOUT_THE_CALENDAR);
  const named = (await peopleMeant(scene)).map(({ name }) => wordsOf(name));
  const byPronoun = PRONOUN.test(text) && scene.mentions.length === 0 ? named.flat() : [];
  const exact = [...words, ...byPronoun];
  const specific = exact.filter((word) => !ANY_KIND.test(word));
  const surnames = named.flatMap((parts) => parts.slice(1));
  const readings = [specific.length > 0 ? exact : [], specific, specific.filter((word) => !surnames.includes(word))];
  // No words at all would match every event, which is right only when the text had none.
  const kept = readings.filter((reading) => reading.length > 0 || specific.length === 0);
  return [...new Set(kept.map((reading) => reading.join(' ')))];
}

/** People say more than a title holds, so failing a match of all words, those with the most of them are taken. */
async function closest(reading: string, search: (words: string) => Promise<Occurrence[]>): Promise<Occurrence[]> {
  const words = reading.split(' ').slice(0, LOOSE_WORDS);
  if (words.length < 2) return [];
  const terms = searchTerms(reading);
  const score = ({ title }: Occurrence): number => searchTerms(title).filter((term) => terms.includes(term)).length;
  const found = new Map(
    (await Promise.all(words.map(search))).flat().map((event) => [`${event.id} ${event.start}`, event]),
  );
  const best = Math.max(...[...found.values()].map(score));
  return [...found.values()].filter((event) => score(event) === best);
}

/** The events that a description such as "tomorrow's dentist", "my 3pm" or "it" points at. */
export async function eventsMeant(
  scene: Scene,
  text: string,
  { backwards = false, several = false },
): Promise<EventsMeant> {
  const { calendar, userId, now, focus } = scene;
  const reading = readPeriod(text, dateContext(scene, backwards ? 'past' : 'future'));
  if (reading.status === 'unclear') return { found: [], described: true, question: reading.question };
  const period = reading.status === 'found' ? reading.value : undefined;
  const readings = await wordings(scene, reading.rest);
  const wantsNext = /\b(next|last)\b/i.test(reading.rest);

  if (!period && !wantsNext && readings.join('') === '') {
    const remembered =
      focus.event && /\b(it|that|this|them|the)\b/i.test(text) ? await occurrenceOf(scene, focus.event) : undefined;
    return { found: remembered ? [remembered] : [], described: false };
  }
  const span = period ?? (backwards ? { from: now.minus({ years: 5 }), to: now } : { from: now.startOf('day') });
  const kind: Occurrence['kind'] | undefined = /\breminders?\b/i.test(text)
    ? 'reminder'
    : /\b(meeting|appointment)s?\b/i.test(text)
      ? 'event'
      : undefined;
  const from = wantsNext && !backwards && !period ? now : span.from;
  const search = async (words: string): Promise<Occurrence[]> => {
    const query = { from, to: span.to, zone: now.zoneName, kind, descending: backwards, words };
    let found = await calendar.occurrences(userId, { ...query, limit: wantsNext ? 1 : FEW });
    // The instances of one series must not hide the other events.
    const wantsMore = several || period !== undefined || new Set(found.map(({ id }) => id)).size < FEW / 2;
    if (found.length === FEW && wantsMore) found = await calendar.occurrences(userId, { ...query, limit: MAX_FOUND });
    // "My 3pm" is what starts then, not what is still running.
    const starting = period?.hasTime ? found.filter(({ start }) => inZone(start, now.zoneName) >= period.from) : [];
    return starting.length > 0 ? starting : found;
  };
  for (const words of readings) {
    const found = await search(words);
    if (found.length > 0) return { found, described: true, period };
  }
  return { found: await closest(readings.at(-1) ?? '', search), described: true, loose: true, period };
}
