import { type NewEvent, newEventSchema } from '@edgeai/calendar';
import { readWhen } from '@edgeai/dates';
import { parseInput } from '@edgeai/schemas';
import { dateContext, type Scene } from '../../scene';
import { peopleMeant } from '../../subjects/people-meant';
import { repetitionText } from '../../wording/repetition';
import { whenText } from '../../wording/times';
import { ask, type Draft, type Outcome } from '../draft';
import { extract } from '../extract';
import { planOf } from '../plan';
import { readTitle } from './read-title';
import { momentOf } from './moments';
import { settleWhen } from './settle-when';

const LONGEST_TITLE_WORDS = 12;
/** Words of the request that the rules failed to take off. */
const LEFTOVERS = /\b(calendar|reminders?|remind|notify|your?|please)\b/i;

/** A remark, and not the name of something: "no meeting", "the store closes". */
const REMARK = /^(no|not)\b|^(the|my) \w+( \w+)? (was|closes|opens)$|\b(was|were)\b/i;

/** "Lunch with her" is kept with her name, or it could not be found again. */
async function withNames(scene: Scene, title: string): Promise<string> {
  const pronoun = /(?<=\b(?:with|call|text|email|meet|see|visit) )(her|him|them)\b(?= (about|to|back|for)\b|$)/i;
  const [person] = pronoun.test(title) ? await peopleMeant(scene, []) : [];
  return title.replace(pronoun, (word) => person?.connections[0]?.name ?? word);
}

async function create(
  scene: Scene,
  { subject, when: answers = [] }: Draft['answers'],
  kind: 'event' | 'reminder',
): Promise<Outcome> {
  // The answer to "what and when?" may hold both.
  const answered = subject === undefined ? undefined : readWhen(subject, dateContext(scene));
  const reading = settleWhen(
    scene,
    scene.request,
    subject !== undefined && answered?.status !== 'none' ? [subject, ...answers] : answers,
  );
  let { title, location } = readTitle(answered?.rest ?? reading.rest, kind === 'event');
  if (title === undefined) {
    const what = kind === 'event' ? 'What is the event' : 'What should I remind you of';
    return ask('subject', reading.status === 'found' ? `${what}?` : `${what}, and when?`);
  }
  if (reading.status !== 'found') {
    return ask(
      'when',
      reading.status === 'unclear'
        ? reading.question
        : kind === 'event'
          ? `When is "${title}"?`
          : 'When should I remind you?',
    );
  }

  const isUntidy =
    !answered && (LEFTOVERS.test(title) || (kind === 'event' && title.split(' ').length > LONGEST_TITLE_WORDS));
  if (isUntidy) {
    const found = await extract(scene, reading.rest, {
      title: `a few words that name the ${kind}`,
      place: 'where it is',
    });
    title = found.title ?? title;
    location ??=
      kind === 'event' && found.place !== undefined && !title.includes(found.place) ? found.place : undefined;
  }
  title = await withNames(scene, title);

  const { start, end, hasTime, recurrence = null } = reading.value;
  const times = { start: momentOf(start, hasTime), end: end && momentOf(end, hasTime), allDay: !hasTime };
  const timeZone = start.zone.type === 'iana' ? start.zoneName : scene.now.zoneName;
  const input: NewEvent = parseInput(
    newEventSchema,
    { title, kind, ...times, timeZone, location: location ?? null, recurrence },
    kind,
  );
  const what =
    kind === 'event' ? `${title}${location === undefined ? '' : ` at ${location}`}` : `a reminder, "${title}",`;
  const when = whenText(times, scene, true);
  const object = recurrence === null ? `${what} on ${when}` : `${what} ${repetitionText(recurrence)}, from ${when}`;
  return {
    plan: planOf(`create_${kind}`, ['Add', 'Added'], object, { do: 'create', book: 'calendar', input }),
    confirm: isUntidy || (kind === 'event' && REMARK.test(reading.rest)),
  };
}

export function createEvent(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  return create(scene, answers, 'event');
}

export function createReminder(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  return create(scene, answers, 'reminder');
}
