import { inZone, type Occurrence } from '@edgeai/calendar';
import { readShift, type When } from '@edgeai/dates';
import type { DateTime } from 'luxon';
import { dateContext, type Scene } from '../../scene';
import { whenText } from '../../wording/times';
import { ask, type Draft, type Outcome } from '../draft';
import { planOf, type Step } from '../plan';
import { FROM_NOW_ON, settleEvent, WHOLE_SERIES } from './settle-event';
import { atTimeOf, momentOf } from './moments';
import { readWhenAnswer, settleWhen } from './settle-when';

const VERBS: [string, string] = ['Move', 'Moved'];
const COMMAND =
  /\b(move[ds]?|reschedule[d]?|push(ed)?|postpone[d]?|shift(ed)?|change[d]?|delay(ed)?|bump|switch|update|make|bring|back|forward|actually|wait|sorry|oops|instead|now)\b/gi;

/** Splits "lunch from Monday to Tuesday at 1" at the first word after which there is a time and nothing else. */
function split(scene: Scene): { description: string; destination: string } {
  const request = scene.request
    .replace(FROM_NOW_ON, '')
    .replace(/ (at )?(the )?same time\b/i, '')
    .trim();
  for (const { index, 0: word } of request.matchAll(/ (?:to|until|till|for|is now|is) |(?<=\bmake (?:it|that)) /gi)) {
    const destination = request.slice(index + word.length).replace(/ instead$/i, '');
    const { status, rest } = readWhenAnswer(destination, dateContext(scene));
    if (status !== 'none' && rest === '') return { description: request.slice(0, index), destination };
  }
  return { description: request, destination: '' };
}

/** A new day keeps the time, and a new time keeps the day. */
function destinationOf(current: DateTime<true>, allDay: boolean, when: When): When {
  const day = when.hasDate ? when.start : current;
  const start = when.hasTime ? atTimeOf(day, when.start) : allDay ? day : atTimeOf(day, current);
  const end =
    when.end && when.hasTime === (when.hasTime || !allDay) ? start.plus(when.end.diff(when.start)) : undefined;
  return { start, end, hasDate: true, hasTime: when.hasTime || !allDay, recurrence: when.recurrence };
}

async function moveOf(
  scene: Scene,
  event: Occurrence,
  { start, end, hasTime, recurrence }: When,
  wholeSeries: boolean,
): Promise<Step> {
  const { id, recurrenceId } = event;
  const times = { start: momentOf(start, hasTime), ...(end && { end: momentOf(end, hasTime) }) };
  if (recurrenceId === null)
    return { do: 'update', book: 'calendar', id, changes: { ...times, ...(recurrence && { recurrence }) } };
  if (!wholeSeries) return { do: 'move-instance', book: 'calendar', id, recurrenceId, ...times };

  // The first instance moves by as many days as this one does, on the clock of the series.
  const series = await scene.calendar.get(scene.userId, id);
  const target = inZone(times.start, series.timeZone);
  const days = Math.round(
    target.startOf('day').diff(inZone(recurrenceId, series.timeZone).startOf('day'), 'days').days,
  );
  // Under another rule the old instances mean nothing, so the series begins anew.
  const first = recurrence ? target : atTimeOf(inZone(series.start, series.timeZone).plus({ days }), target);
  const changes = {
    start: momentOf(first, hasTime),
    ...(end && { end: momentOf(first.plus(end.diff(start)), hasTime) }),
    ...(recurrence && { recurrence }),
  };
  return { do: 'update', book: 'calendar', id, changes };
}

/** A bare weekday is one of the event's own week, or for a postponement the first after it. */
function weekdaysFrom({ now, request }: Scene, current: DateTime<true>, destination: string): DateTime<true> {
  const isBareWeekday = /^(on )?(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?\b(?!.*\b(this|next) week)/i.test(
    destination,
  );
  const earliest = /\b(postpone|delay|push)/i.test(request)
    ? current.startOf('day').plus({ days: 1 })
    : current.startOf('week');
  return isBareWeekday && earliest > now ? earliest : now;
}

export async function moveEvent(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  const parts = split(scene);
  const shift = parts.destination === '' ? readShift(scene.request) : undefined;
  const description = (shift?.rest ?? parts.description).replace(COMMAND, ' ');
  const settled = await settleEvent(scene, answers, description);
  if ('outcome' in settled) return settled.outcome;
  const [event] = settled.events;
  const current = inZone(event.start, scene.now.zoneName);

  let when: When;
  if (shift?.status === 'found' && answers.when === undefined) {
    const start = current.plus(shift.value);
    when = { start, hasDate: true, hasTime: !event.allDay || start.hour + start.minute > 0 };
  } else {
    const reading = settleWhen(
      { ...scene, now: weekdaysFrom(scene, current, parts.destination) },
      parts.destination,
      answers.when,
    );
    if (reading.status !== 'found')
      return ask('when', reading.status === 'unclear' ? reading.question : `When should I move ${event.title} to?`);
    when = destinationOf(current, event.allDay, reading.value);
  }

  const namesSeries = (WHOLE_SERIES.test(description) && !settled.dated) || FROM_NOW_ON.test(scene.request);
  const wholeSeries = event.recurrenceId !== null && (namesSeries || when.recurrence !== undefined);
  const target = whenText({ start: momentOf(when.start, when.hasTime), allDay: !when.hasTime }, scene);
  const object = wholeSeries
    ? `every ${event.title}, past ones too, so that the next is on ${target}`
    : `${event.title} from ${whenText(event, scene)} to ${target}`;
  return {
    plan: planOf('move_event', VERBS, object, await moveOf(scene, event, when, wholeSeries)),
    confirm: wholeSeries || settled.loose,
  };
}
