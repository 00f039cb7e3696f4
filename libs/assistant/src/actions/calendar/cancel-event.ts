import type { Occurrence } from '@edgeai/calendar';
import type { Scene } from '../../scene';
import { bulleted, counted, eventLine } from '../../wording/lists';
import { whenText } from '../../wording/times';
import type { Draft, Outcome } from '../draft';
import { type Plan, planOf, type Step } from '../plan';
import { settleEvent, WHOLE_SERIES } from './settle-event';

const VERBS: [string, string] = ['Cancel', 'Cancelled'];
const COMMAND =
  /\b(cancel(l?ed)?|deleted?|removed?|clear(ed)?|erased?|clean|scratch|drop|scrap|skip|wipe|make sure|free up|call off|get rid of|take|stop reminding me)\b/gi;
const SEVERAL =
  /\b(all|every|everything|meetings|events|appointments|reminders|plans)\b|^(clear|clean|wipe|free up) (my|the) (calendar|schedule|day|morning|afternoon|evening)/i;

function removal({ id, recurrenceId }: Occurrence, wholeSeries: boolean): Step {
  return recurrenceId === null || wholeSeries
    ? { do: 'delete', book: 'calendar', id }
    : { do: 'cancel-instance', book: 'calendar', id, recurrenceId };
}

function cancellationOfSeveral(scene: Scene, events: Occurrence[], wholeSeries: boolean): Plan {
  const lines = events.map(
    (event) => eventLine(event, scene) + (wholeSeries && event.recurrenceId !== null ? ', and every repeat' : ''),
  );
  const number = counted(events.length, 'event');
  const steps = events.map((event) => removal(event, wholeSeries));
  return {
    type: 'cancel_event',
    steps,
    offer: bulleted(`Cancel these ${number}?`, lines),
    report: `Cancelled ${number}.`,
  };
}

export async function cancelEvent(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  const { request } = scene;
  const settled = await settleEvent(scene, answers, request.replace(COMMAND, ' '), SEVERAL.test(request));
  if ('outcome' in settled) return settled.outcome;
  const wholeSeries = WHOLE_SERIES.test(request) && !settled.dated;
  const [event, ...others] = settled.events;
  if (others.length > 0) return { plan: cancellationOfSeveral(scene, settled.events, wholeSeries), confirm: true };

  const plan = planOf('cancel_event', VERBS, `${event.title} on ${whenText(event, scene)}`, removal(event, false));
  if (event.recurrenceId === null) return { plan, confirm: true };
  const wider = planOf('cancel_event', VERBS, `${event.title} and all its repeats`, removal(event, true));
  if (wholeSeries) return { plan: wider, confirm: true };
  return {
    plan: { ...plan, offer: `${plan.offer} It repeats: say "yes" for that one, or "all".` },
    wider,
    confirm: true,
  };
}
