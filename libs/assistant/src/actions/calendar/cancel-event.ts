import { inZone, type Occurrence } from '@edgeai/calendar';
import { searchTerms } from '@edgeai/schemas';
import type { Scene } from '../../scene';
import { bulleted, counted, eventLine } from '../../wording/lists';
import { whenText } from '../../wording/times';
import type { Draft, Outcome } from '../draft';
import { type Plan, planOf, type Step } from '../plan';
import { FROM_NOW_ON, settleEvent, WHOLE_SERIES } from './settle-event';

const VERBS: [string, string] = ['Cancel', 'Cancelled'];
const COMMAND =
  /\b(cancel(l?ed)?|deleted?|removed?|clear(ed)?|erased?|clean|scratch|drop|scrap|skip|wipe|make sure|free up|call off|get rid of|take|stop reminding me)\b/gi;
const SEVERAL =
  /\b(all(?!-)|every|everything|meetings|events|appointments|reminders|plans)\b|^(clear|clean|wipe|free up) (my|the) (calendar|schedule|day|morning|afternoon|evening)/i;

type Extent = 'instance' | 'onwards' | 'series';
const extentText = { instance: '', onwards: ' and its later repeats', series: ' and all its repeats, past ones too' };

/** Ends a series just before this instance, so that what has taken place stays. */
async function ending(scene: Scene, id: string, recurrenceId: string): Promise<Step> {
  const series = await scene.calendar.get(scene.userId, id);
  const cut = inZone(recurrenceId, series.timeZone);
  const isEarlier = (moment: string): boolean => inZone(moment, series.timeZone) < cut;
  if (!isEarlier(series.start)) return { do: 'delete', book: 'calendar', id };
  const last = cut.minus({ seconds: 1 });
  const until = series.allDay
    ? last.toISODate({ format: 'basic' })
    : last.toUTC().toISO({ format: 'basic', suppressMilliseconds: true });
  const parts = series.recurrence?.split(';').filter((part) => !/^(COUNT|UNTIL)=/.test(part));
  const changes = {
    recurrence: parts ? [...parts, `UNTIL=${until}`].join(';') : null,
    extraDates: series.extraDates.filter(isEarlier),
    overrides: series.overrides.filter((override) => isEarlier(override.recurrenceId)),
  };
  return { do: 'update', book: 'calendar', id, changes };
}

async function removal(scene: Scene, { id, recurrenceId }: Occurrence, extent: Extent): Promise<Step> {
  if (recurrenceId === null || extent === 'series') return { do: 'delete', book: 'calendar', id };
  return extent === 'onwards'
    ? ending(scene, id, recurrenceId)
    : { do: 'cancel-instance', book: 'calendar', id, recurrenceId };
}

async function cancellation(scene: Scene, events: Occurrence[], extent: Extent): Promise<Plan> {
  const steps = await Promise.all(events.map((event) => removal(scene, event, extent)));
  const repeats = ({ recurrenceId }: Occurrence): string => (recurrenceId === null ? '' : extentText[extent]);
  const [only, other] = events;
  if (only && !other)
    return planOf('cancel_event', VERBS, `${only.title} on ${whenText(only, scene)}${repeats(only)}`, ...steps);
  const number = counted(events.length, 'event');
  const offer = bulleted(
    `Cancel these ${number}?`,
    events.map((event) => eventLine(event, scene) + repeats(event)),
  );
  return { type: 'cancel_event', steps, offer, report: `Cancelled ${number}.` };
}

export async function cancelEvent(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  const [request = '', spared = ''] = scene.request.split(/,? (?:except|but not|but|apart from|other than) /i);
  const settled = await settleEvent(
    scene,
    answers,
    request.replace(COMMAND, ' ').replace(FROM_NOW_ON, ' '),
    SEVERAL.test(request),
  );
  if ('outcome' in settled) return settled.outcome;
  const events = settled.events.filter(
    ({ title }) => !searchTerms(title).some((term) => searchTerms(spared).includes(term)),
  );
  if (events.length === 0) return { reply: 'That leaves nothing to cancel.' };

  const extent = FROM_NOW_ON.test(request)
    ? 'onwards'
    : WHOLE_SERIES.test(request) && !settled.dated
      ? 'series'
      : 'instance';
  const plan = await cancellation(scene, events, extent);
  if (extent !== 'instance' || events.length > 1 || events[0]?.recurrenceId === null) return { plan, confirm: true };
  const offer = `${plan.offer} It repeats: say "yes" for that one, or "all" for every one, past ones too.`;
  return { plan: { ...plan, offer }, wider: await cancellation(scene, events, 'series'), confirm: true };
}
