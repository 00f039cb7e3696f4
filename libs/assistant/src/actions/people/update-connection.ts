import { type Connection, connectionChangesSchema } from '@edgeai/people';
import { parseInput, wordsOf } from '@edgeai/schemas';
import type { Scene } from '../../scene';
import { contentWords } from '../../subjects/content-words';
import { ask, askWhich, type Draft, type Outcome } from '../draft';
import { extract } from '../extract';
import { planOf, type Step } from '../plan';
import { additionOf } from './create-connection';
import { detailsText } from './details-text';
import type { Details } from './read-details';
import { type Field, fieldNamedIn, readUpdate, type Update } from './read-update';
import { settlePeople } from './settle-people';

const REMOVES = /^(remove|delete|clear|erase|drop|forget)\b/i;
const REPLACES =
  /^(?!add\b)(?!.*\b(work|home|office|personal|second|other|another|also)\b).*\b(change|changed|update|set|replace|correct|fix|new|now)\b/i;
const ABOUT_A_JOB = /\b(job|hired|position|role|started|switched|moved to|left|employed)\b/i;
const WORDS_OF_UPDATING =
  /^(add|change|changed|update|set|save|put|mark|tag|make|move|edit|correct|fix|replace|record|new|now|also|contact|contacts|details|info|card|email|phone|number|mobile|cell|birthday|company|category|note|notes|address|keep|stay|touch|talk|speak|call|catch|reach|out|least|once|shes|hes|actually|cadence)$/;

function stepOf({ id }: Connection, changes: Details): Step {
  return { do: 'update', book: 'connections', id, changes: parseInput(connectionChangesSchema, changes, 'connection') };
}

/** Phone numbers are the same whatever their spacing. */
function isSame(one: string, other: string): boolean {
  const plain = (value: string): string => (value.includes('@') ? value.toLowerCase() : value.replace(/\D/g, ''));
  return plain(one) === plain(other);
}

/** A new address replaces the one that was named, or the only one when the user says so. Otherwise it goes first. */
function merged(person: Connection, { details, old }: Update, request: string): Details {
  const list = (known: string[], added: string[]): string[] => {
    const replaced = old === undefined ? (REPLACES.test(request) && known.length === 1 ? known : []) : [old];
    return [...added, ...known.filter((value) => ![...added, ...replaced].some((other) => isSame(value, other)))];
  };
  return {
    ...details,
    ...(details.emails && { emails: list(person.emails, details.emails) }),
    ...(details.phones && { phones: list(person.phones, details.phones) }),
    ...(details.notes && person.notes && { notes: `${person.notes}\n${details.notes}` }),
  };
}

export function removal(person: Connection, field: Field, details: Details = {}): Outcome {
  const offer = (what: string, changes: Details): Outcome => ({
    plan: planOf('update_connection', ['Remove', 'Removed'], `${person.name}'s ${what}`, stepOf(person, changes)),
    confirm: true,
  });
  const list = field.cleared.emails ? 'emails' : field.cleared.phones && 'phones';
  if (!list) return offer(field.label, field.cleared);

  const [named] = details[list] ?? [];
  const [value, ...others] = person[list].filter((known) => named === undefined || isSame(known, named));
  if (value === undefined)
    return { reply: `I have no ${named ?? field.label} for ${person.name}, so I changed nothing.` };
  if (others.length === 0)
    return offer(`${field.label} ${value}`, { [list]: person[list].filter((known) => known !== value) });
  const choices = [value, ...others].map((label) => ({ label, answers: { content: label } }));
  return askWhich(choices, undefined, 'Which one should I remove?');
}

/** What fits no field is offered as a note, so that it is not lost. */
async function guessed(scene: Scene, person: Connection): Promise<Details> {
  const { request } = scene;
  const { company } = ABOUT_A_JOB.test(request)
    ? await extract(scene, request, { company: 'the company where the person now works' })
    : {};
  const isCompany = company !== undefined && !wordsOf(company).some((word) => wordsOf(person.name).includes(word));
  return isCompany ? { company } : { notes: request };
}

/** Words that no rule accounted for may change everything: "Sam's wife works at…", "Sam wants to work at…". */
function hasLeftovers({ rest, verbatim }: Update, person: Connection): boolean {
  const names = wordsOf(`${person.name} ${person.company ?? ''}`).flatMap((word) => [word, `${word}s`]);
  return (
    !verbatim &&
    (/\bmy\b(?! contact)/i.test(rest) || contentWords(rest, WORDS_OF_UPDATING).some((word) => !names.includes(word)))
  );
}

export async function updateConnection(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  const { request } = scene;
  const update = readUpdate(scene, answers.content);
  const settled = await settlePeople(scene, answers, update.rest);
  if ('outcome' in settled) return settled.outcome;
  if (update.question !== undefined) return ask('content', update.question);
  if ('stranger' in settled) {
    const unknown = `You have no connection called ${settled.stranger}.`;
    if (REMOVES.test(request) || update.details.name !== undefined) return { reply: unknown };
    const plan = additionOf({ ...update.details, name: settled.stranger });
    return { plan: { ...plan, offer: `${unknown} ${plan.offer}` }, confirm: true };
  }

  const [person] = settled.people;
  const field = fieldNamedIn(request);
  if (REMOVES.test(request) && field) return removal(person, field, update.details);

  const isUnread = Object.keys(update.details).length === 0;
  const isStatement =
    !field && answers.content === undefined && !/^(update|change|edit|set|modify|fix|correct|add)\b/i.test(request);
  if (isUnread && !isStatement) {
    return ask(
      'content',
      field
        ? `What is ${person.name}'s ${field.label}?`
        : `What should I change for ${person.name}? For example: "company Acme".`,
    );
  }
  const details = isUnread ? await guessed(scene, person) : update.details;
  const step = stepOf(person, merged(person, { ...update, details }, request));
  const plan = planOf('update_connection', ['Update', 'Updated'], `${person.name}: ${detailsText(details)}`, step);
  return { plan, confirm: isUnread || hasLeftovers(update, person) };
}
