import { readPeriod } from '@edgeai/dates';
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
  const when = contactTime(scene, answers.when);
  if ('question' in when) return ask('when', when.question);
  if (when.time > scene.now.endOf('day')) return createEvent(scene, answers);
  const settled = await settlePeople(
    scene,
    answers,
    when.rest
      .replace(/ (about|regarding|re) .*/i, '')
      .replace(/^\p{L}+ed\b|^(Met|Saw)\b/u, (verb) => verb.toLowerCase()),
  );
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
  return {
    plan: planOf(
      'log_contact',
      ['Log', 'Logged'],
      `a contact with ${joined(behind.map(({ name }) => name))} on ${day}`,
      ...steps,
    ),
  };
}
