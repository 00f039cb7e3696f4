import { inZone, type Occurrence } from '@edgeai/calendar';
import { readPeriod } from '@edgeai/dates';
import { distinctById } from '@edgeai/schemas';
import { dateContext, type Handled, type Scene } from '../scene';
import { eventsMeant, referenceTo } from '../subjects/events-meant';
import { bulleted, counted, eventLine } from '../wording/lists';
import { withoutSoon } from './without-soon';

const SHOWN = 50;
/** "What's after the dentist?" is not about the dentist. */
const BESIDE_ANOTHER = /\b(after|before) (the|my) (?!\d|weekend|day|week)/i;
const LOOKS_BACK = /\b(did|was|were|had|happened)\b/i;

function listed(scene: Scene, heading: string, data: Occurrence[]): Handled {
  const [only] = data.length === 1 ? data : [];
  // After a list, "it" could be any of them.
  return {
    reply: bulleted(
      heading,
      data.map((event) => eventLine(event, scene)),
    ),
    data,
    focus: { event: only && referenceTo(only) },
  };
}

function kindAsked(request: string): Occurrence['kind'] | undefined {
  const [reminders, events] = [
    /\b(reminders?|reminded|to-?dos?)\b|\bto (remember|remind)\b/i,
    /\b(meeting|appointment|event)s?\b/i,
  ].map((kind) => kind.test(request));
  return reminders === events ? undefined : reminders ? 'reminder' : 'event';
}

export async function agenda(scene: Scene): Promise<Handled | undefined> {
  if (BESIDE_ANOTHER.test(scene.request)) return undefined;
  const { calendar, userId, now, request } = scene;
  if (scene.mentions.length > 0 || /\b(with (?!me\b)|(called|named|titled) )/i.test(request)) return findEvent(scene);
  const reading = readPeriod(
    withoutSoon(request).replace(/\b(the|my) day\b(?! (after|before|of))/i, (words) =>
      /\w+day|tomorrow|\d/i.test(request) ? words : 'today',
    ),
    dateContext(scene, LOOKS_BACK.test(request) ? 'past' : 'future'),
  );
  if (reading.status === 'unclear') return { reply: reading.question };
  const kind = kindAsked(request);
  const days = kind === 'reminder' ? 30 : 7;
  const soon = { from: now.startOf('day'), to: now.startOf('day').plus({ days }), label: `in the next ${days} days` };
  const { from, to, label } = reading.status === 'found' ? reading.value : soon;

  const found = await calendar.occurrences(userId, { from, to, zone: now.zoneName, kind, limit: SHOWN + 1 });
  const noun = kind ?? 'thing';
  if (found.length === 0) return { reply: `You have ${kind ? `no ${kind}s` : 'nothing'} ${label}.`, data: [] };
  const heading =
    found.length > SHOWN
      ? `You have more than ${SHOWN} ${noun}s ${label}. The first are:`
      : `You have ${counted(found.length, noun)} ${label}:`;
  return listed(scene, heading, found.slice(0, SHOWN));
}

export async function nextEvent(scene: Scene): Promise<Handled | undefined> {
  const { calendar, userId, now, request } = scene;
  const reading = readPeriod(request, dateContext(scene));
  const isParticular =
    /\bwith\b|\bnext (?!(meeting|event|appointment|reminder|thing|item|one|on|in|up|for|today)s?\b)\w/i.test(
      reading.rest,
    );
  if (isParticular) return findEvent(scene);
  const kind = kindAsked(request);
  const period = reading.status === 'found' ? reading.value : undefined;
  const from = period && period.from > now ? period.from : now;
  // Some of the first to overlap may have begun already.
  const found = await calendar.occurrences(userId, { from, to: period?.to, zone: now.zoneName, kind, limit: 10 });
  const next = found.find(({ start }) => inZone(start, now.zoneName) >= from);
  if (!next) return { reply: `You have nothing coming up${period ? ` ${period.label}` : ''}.`, data: [] };
  return listed(scene, 'Next up:', [next]);
}

export async function findEvent(scene: Scene): Promise<Handled | undefined> {
  if (BESIDE_ANOTHER.test(scene.request)) return undefined;
  const backwards = LOOKS_BACK.test(scene.request);
  const { found, described, question, period, loose } = await eventsMeant(scene, scene.request, { backwards });
  if (question !== undefined) return { reply: question };
  if (found.length === 0) {
    return {
      reply: described
        ? `I found no such event ${period?.label ?? 'in your calendar'}.`
        : 'Which event do you mean? Give me its title.',
      missed: true,
      data: [],
    };
  }
  // Of a series, the nearest instance is enough unless a period was asked about.
  const shown = period ? found.slice(0, SHOWN) : distinctById(found);
  return listed(scene, loose ? 'The closest I found:' : shown.length === 1 ? 'I found this:' : 'I found these:', shown);
}
