import type { Occurrence } from '@edgeai/calendar';
import { distinctById } from '@edgeai/schemas';
import type { Scene } from '../../scene';
import { eventsMeant, occurrenceOf, referenceTo } from '../../subjects/events-meant';
import { eventLine } from '../../wording/lists';
import { ask, askWhich, type Draft, type Outcome } from '../draft';

const CHOICES = 6;
export const WHOLE_SERIES = /\b(all(?![- ](hands|day|staff))|every|series|recurring)\b/i;
export const FROM_NOW_ON = /\b(from now on|going forward|for good|any ?more|future|upcoming|remaining)\b/i;

/** The events that a description points at. Unless `several` may be meant, more than one gets a question. */
export async function settleEvent(
  scene: Scene,
  answers: Draft['answers'],
  description: string,
  several = false,
): Promise<{ events: [Occurrence, ...Occurrence[]]; dated: boolean; loose?: boolean } | { outcome: Outcome }> {
  if (answers.event) {
    const event = await occurrenceOf(scene, answers.event);
    return event ? { events: [event], dated: false } : { outcome: { reply: 'That event no longer exists.' } };
  }
  const { found, described, period, question, loose } = await eventsMeant(scene, answers.subject ?? description, {
    several,
  });
  if (question !== undefined) return { outcome: ask('subject', `${question} Please name the event again with it.`) };
  // With no date given, a series stands for its next instance.
  const events = period ? found : distinctById(found);
  const [first, ...others] = events;
  if (!first) {
    return {
      outcome: described
        ? { reply: `I found no such event ${period?.label ?? 'in your calendar'}, so I changed nothing.` }
        : ask('subject', 'Which event do you mean?'),
    };
  }
  if (others.length === 0 || (several && !loose))
    return { events: [first, ...others], dated: period !== undefined, loose };
  const data = events.slice(0, CHOICES);
  const choices = data.map((event) => ({ label: eventLine(event, scene), answers: { event: referenceTo(event) } }));
  return { outcome: askWhich(choices, data) };
}
