import { readPeriod } from '@edgeai/dates';
import { wordsOf } from '@edgeai/schemas';
import type { DateTime } from 'luxon';
import { dateContext, type Scene } from '../../scene';
import { joined } from '../../wording/lists';
import { dayText } from '../../wording/times';
import { createEvent } from '../calendar/create-event';
import { settleWhen } from '../calendar/settle-when';
import { ask, type Draft, type Outcome } from '../draft';
import { planOf } from '../plan';
import { additionOf } from './create-connection';
import { settlePeople } from './settle-people';

/** Only in the first clause: "saw Sam, he wasn't well" did happen. */
const DID_NOT_HAPPEN = /^[^,;.]*(\b(never|not|tried|missed)|n't)\b/i;

/** A contact needs no exact time: a day counts at noon, and "last week" at its middle. */
function contactTime(
  scene: Scene,
  answers: string[] = [],
): { time: DateTime<true>; rest: string } | { question: string } {
  const { now, request } = scene;
  const { rest, ...reading } = settleWhen(scene, request, answers, 'past');
  if (reading.status === 'none') return { time: now, rest };
  if (reading.status === 'found' && reading.value.hasTime) return { time: reading.value.start, rest };
  if (reading.status === 'found')
    return { time: reading.value.start.hasSame(now, 'day') ? now : reading.value.start.set({ hour: 12 }), rest };
  const period = readPeriod(request, dateContext(scene, 'past'));
  if (period.status !== 'found') return { question: reading.question };
  const { from, to } = period.value;
  return {
    time: from.plus((to < now || from > now ? to : now).diff(from).milliseconds / 2).startOf('minute'),
    rest: period.rest,
  };
}

export async function logContact(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  if (DID_NOT_HAPPEN.test(scene.request))
    return { reply: 'It sounds as if you were not in touch, so I logged nothing.' };
  const when = contactTime(scene, answers.when);
  if ('question' in when) return ask('when', when.question);
  if (when.time > scene.now.endOf('day')) return createEvent(scene, answers);
  const naming = when.rest
    .replace(/ (about|regarding|re) .*/i, '')
    .replace(/^\p{L}{3,}ed\b|^(Met|Saw)\b/u, (verb) => verb.toLowerCase());
  const settled = await settlePeople(scene, answers, naming);
  if ('outcome' in settled) return settled.outcome;

  const lastContactAt = when.time.toISO({ suppressMilliseconds: true });
  const day = dayText(when.time, scene);
  if ('stranger' in settled) {
    const plan = additionOf({ name: settled.stranger, lastContactAt });
    return {
      plan: {
        ...plan,
        offer: `You have no connection called ${settled.stranger}. Add them, with a contact on ${day}?`,
      },
      confirm: true,
    };
  }
  const behind = settled.people.filter(
    (one) => one.lastContactAt === null || Date.parse(one.lastContactAt) <= when.time.toMillis(),
  );
  if (behind.length === 0)
    return {
      reply: `I already have a later contact with ${joined(settled.people.map(({ name }) => name))}, so I changed nothing.`,
    };
  const steps = behind.map(
    ({ id }) => ({ do: 'update', book: 'connections', id, changes: { lastContactAt } }) as const,
  );
  // "Sam had lunch with Priya" and "met Sam's wife" may be no contact of the user's with them.
  const opensWithName = settled.people.some(({ name }) => wordsOf(name).includes(wordsOf(scene.request)[0] ?? ''));
  const isHearsay =
    (opensWithName && settled.people.length > 1 && !/\b(i|me|we|us)\b/i.test(naming)) || /\w's\b/.test(naming);
  const object = `a contact with ${joined(behind.map(({ name }) => name))} on ${day}`;
  return { plan: planOf('log_contact', ['Log', 'Logged'], object, ...steps), confirm: isHearsay };
}
