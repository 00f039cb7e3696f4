import { inZone, type Occurrence } from '@edgeai/calendar';
import { readShift, type When } from '@edgeai/dates';
import type { DateTime } from 'luxon';
import { dateContext, type Scene } from '../../scene';
import { whenText } from '../../wording/times';
import { ask, type Draft, type Outcome } from '../draft';
import { planOf, type Step } from '../plan';
import { settleEvent, WHOLE_SERIES } from './settle-event';
import { atTimeOf, momentOf } from './moments';
import { readWhenAnswer, settleWhen } from './settle-when';

const VERBS: [string, string] = ['Move', 'Moved'];
const COMMAND =
  /\b(move[ds]?|reschedule[d]?|push(ed)?|postpone[d]?|shift(ed)?|change[d]?|delay(ed)?|bump|switch|update|make|bring|back|forward|actually|wait|sorry|oops|instead|now)\b/gi;

/** Splits "lunch from Monday to Tuesday at 1" at the first word after which there is a time and nothing else. */
function split(scene: Scene): { description: string; destination: string } {
  const { request } = scene;
  for (const { index, 0: word } of request.matchAll(/ (?:to|until|till|for|is now|is) |(?<=\bmake (?:it|that)) /gi)) {
    const destination = request.slice(index + word.length).replace(/ instead$/i, '');
    const { status, rest } = readWhenAnswer(destination, dateContext(scene));
    if (status !== 'none' && /^(the same time|same time)?$/i.test(rest))
      return { description: request.slice(0, index), destination };
  }
  return { description: request, destination: '' };
}

/** A new day keeps the time, and a new time keeps the day. */
function destinationOf(current: DateTime<true>, allDay: boolean, when: When): When {
  const day = when.hasDate ? when.start : current;
  const start = when.hasTime ? atTimeOf(day, when.start) : allDay ? day : atTimeOf(day, current);
  const end =
    when.end && when.hasTime === (when.hasTime || !allDay) ? start.plus(when.end.diff(when.start)) : undefined;
  return { start, end, hasDate: true, hasTime: when.hasTime || !allDay };
}

async function moveOf(
  scene: Scene,
  event: Occurrence,
  { start, end, hasTime }: When,
  wholeSeries: boolean,
): Promise<Step> {
  const { id, recurrenceId } = event;
  const times = { start: momentOf(start, hasTime), ...(end && { end: momentOf(end, hasTime) }) };
  if (recurrenceId === null) return { do: 'update', book: 'calendar', id, changes: times };
  if (!wholeSeries) return { do: 'move-instance', book: 'calendar', id, recurrenceId, ...times };

  // The series keeps its past: its first instance moves by as many days as this one does.
  const series = await scene.calendar.get(scene.userId, id);
  const zone = scene.now.zoneName;
  const days = Math.round(start.startOf('day').diff(inZone(recurrenceId, zone).startOf('day'), 'days').days);
  const first = atTimeOf(inZone(series.start, zone).plus({ days }), start);
  const changes = {
    start: momentOf(first, hasTime),
    ...(end && { end: momentOf(first.plus(end.diff(start)), hasTime) }),
  };
  return { do: 'update', book: 'calendar', id, changes };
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
    const reading = settleWhen(scene, parts.destination, answers.when);
    if (reading.status !== 'found')
      return ask('when', reading.status === 'unclear' ? reading.question : `When should I move ${event.title} to?`);
    when = destinationOf(current, event.allDay, reading.value);
  }

  const wholeSeries = event.recurrenceId !== null && WHOLE_SERIES.test(description);
  const target = whenText({ start: momentOf(when.start, when.hasTime), allDay: !when.hasTime }, scene);
  const object = wholeSeries
    ? `every ${event.title}; the next is on ${target}`
    : `${event.title} from ${whenText(event, scene)} to ${target}`;
  return {
    plan: planOf('move_event', VERBS, object, await moveOf(scene, event, when, wholeSeries)),
    confirm: settled.loose,
  };
}
