import type { ApiClient } from '@edgeai/testing';
import { Random } from '../random';

/** A Monday morning. Every message is sent at it. */
export const NOW = '2026-03-02T09:00:00Z';
const HOUR = 3_600_000;

const CLOSEST = ['Maya Chen', 'Sam Okafor', 'Anna Berg', 'Luis Ortega', 'Priya Nair'];
const GIVEN = 'Ben Carla Dev Elif Femi Goran Hana Ivo Jun Kofi Lena Omar Rosa Theo Vera'.split(' ');
const FAMILY = 'Abara Costa Dahl Eze Fischer Gill Horvat Ito Jansen Kaya Moreau Novak Quinn'.split(' ');
const COMPANIES = ['Brightwell', 'Northgate', 'Halden', 'Ferrow', 'Oakline', 'Tessel', 'Marlin', 'Vantry'];
const NOTES = ['Keen on climbing.', 'Plays bass in a band.', 'Loves pottery and novels.', 'Plans to move abroad.'];
const OUTINGS = ['Lunch', 'Meeting', 'Call', 'Coffee', 'Review', 'Dinner'];
const SERIES = ['Yoga class', 'Team stand-up', 'Choir', 'Market run', 'Football'];
const TOPICS = ['the move', 'the garden', 'work', 'the trip to Lisbon', 'running', 'piano practice', 'sleep'];
const MOODS = [
  'It is taking longer than I hoped, and the cost worries me.',
  'Real progress at last, and I am grateful for it.',
  'Frustrating: two steps forward and one back.',
  'I was nervous beforehand, but it turned out to be the best day in weeks.',
  'Too tired to do much, which always puts me in a bad mood.',
  'I promised to make more time for it next month.',
];

function hoursOn(hours: number): string {
  return new Date(Date.parse(NOW) + hours * HOUR).toISOString();
}

const random = new Random(11);
const names = [...CLOSEST, ...FAMILY.flatMap((family) => GIVEN.map((given) => `${given} ${family}`))];
const someone = (): string => random.pick(random.chance(0.3) ? CLOSEST : names);

const connections = names.map((name, at) => ({
  name,
  company: random.pick(COMPANIES),
  category: random.pick(['friend', 'work', 'work', 'family']),
  emails: [`${name.toLowerCase().replace(' ', '.')}@example.com`],
  phones: [`+1 555 ${String(at).padStart(4, '0')}`],
  birthday: `-${hoursOn(24 * random.below(365)).slice(4, 10)}`,
  notes: random.pick(NOTES),
  lastContactAt: hoursOn(-24 * random.below(500)),
}));

/** Two a day, up to 75 days either side of now, and five weekly series. */
const events = Array.from({ length: 300 }, (_, at) => ({
  title: SERIES[at] ?? `${random.pick(OUTINGS)} with ${someone()}`,
  start: hoursOn(24 * (Math.floor(at / 2) - 75) + 5 * (at % 2) + random.below(4)),
  recurrence: at < SERIES.length ? 'FREQ=WEEKLY' : null,
}));

const journal = Array.from({ length: 300 }, (_, at) => ({
  text: `Talked about ${random.pick(TOPICS)} with ${someone()}. ${random.pick(MOODS)} Later I thought about ${random.pick(TOPICS)}. ${random.pick(MOODS)}`,
  writtenAt: hoursOn(-24 * at - 12),
}));

/** Gives the user 200 connections, 300 events and 300 journal entries, and waits until they are indexed. */
export async function moveIn(user: ApiClient): Promise<void> {
  await user.patch('/api/me', { timeZone: 'Europe/Berlin' });
  for (const [path, records] of Object.entries<object[]>({ connections, events, journal })) {
    for (let at = 0; at < records.length; at += 25) {
      await Promise.all(records.slice(at, at + 25).map((record) => user.post(`/api/${path}`, record)));
    }
  }
  await user.settled(300_000);
}

/** About 2,300 tokens of the same data, as an assistant without routing puts it in every prompt. */
export function householdPrompt(): string {
  return [
    'People:',
    ...connections
      .slice(0, 24)
      .map((one) => `${one.name}, ${one.company}, ${one.emails.join()}, last seen ${one.lastContactAt.slice(0, 10)}`),
    'Calendar:',
    ...events.slice(148, 176).map(({ start, title }) => `${start.slice(0, 16)} ${title}`),
    'Journal:',
    ...journal.slice(0, 16).map(({ writtenAt, text }) => `${writtenAt.slice(0, 10)} ${text}`),
  ].join('\n');
}
