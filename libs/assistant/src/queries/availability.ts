import { inZone } from '@edgeai/calendar';
import { readPeriod } from '@edgeai/dates';
import { MAX_PAGE_SIZE } from '@edgeai/schemas';
import { type DateTime, Interval } from 'luxon';
import { dateContext, type Handled, type Scene } from '../scene';
import { bulleted, eventLine, joined } from '../wording/lists';
import { clockText } from '../wording/times';

const ABOUT_TIME =
  /\b(free|busy|availab\w+|time|booked|gaps?|slots?|open(ing)?s?|room|fit|squeeze|plans|calendar|schedule|now)\b/i;
const SHOWN = 20;
const WAKING_HOURS = { from: 8, to: 22 };
const SHORTEST_GAP_MINUTES = 15;

function gapsText(scene: Scene, window: Interval, busy: Interval[]): string[] {
  const clock = (time: DateTime | null): string => (time ? clockText(time, scene) : '');
  const gaps = window.difference(...busy).filter((gap) => gap.length('minutes') >= SHORTEST_GAP_MINUTES);
  return gaps.length === 0
    ? []
    : [`You are free ${joined(gaps.map(({ start, end }) => `${clock(start)}–${clock(end)}`))}.`];
}

export async function availability(scene: Scene): Promise<Handled | undefined> {
  const { calendar, userId, now } = scene;
  const zone = now.zoneName;
  const reading = readPeriod(scene.request, dateContext(scene));
  if (reading.status === 'unclear') return { reply: reading.question };
  // "Can I have a dog?" opens like "can I fit in a call?".
  if (reading.status !== 'found' && !ABOUT_TIME.test(scene.request)) return undefined;
  const restOfToday = {
    from: now,
    to: now.startOf('day').plus({ days: 1 }),
    label: 'for the rest of today',
    hasTime: false,
  };
  const { from, to, label, hasTime } = reading.status === 'found' ? reading.value : restOfToday;

  // A reminder takes no time.
  const events = await calendar.occurrences(userId, { from, to, zone, kind: 'event', limit: MAX_PAGE_SIZE });
  if (events.length === 0) return { reply: `You are free ${label}.`, data: [] };
  const data = events.slice(0, SHOWN);
  const lines = [...data.map((event) => eventLine(event, scene)), ...(events.length > SHOWN ? ['and more'] : [])];
  const busy = events
    .filter(({ allDay }) => !allDay)
    .map(({ start, end }) => Interval.fromDateTimes(inZone(start, zone), inZone(end, zone)));
  if (busy.length === 0) return { reply: bulleted(`You have nothing at a set time ${label}, but note:`, lines), data };

  const opening = hasTime ? from : from.set({ hour: WAKING_HOURS.from, minute: 0, second: 0 });
  const window = Interval.fromDateTimes(
    now > opening && now < to ? now : opening,
    hasTime ? to : from.startOf('day').set({ hour: WAKING_HOURS.to }),
  );
  const gaps = window.isValid && to <= from.plus({ days: 1 }) ? gapsText(scene, window, busy) : [];
  const heading = hasTime ? `You are not free ${label}:` : `You have plans ${label}:`;
  return { reply: [bulleted(heading, lines), ...gaps].join('\n'), data };
}
