import { type Connection, connectionChangesSchema } from '@edgeai/people';
import { parseInput, wordsOf } from '@edgeai/schemas';
import { dateContext, type Scene } from '../../scene';
import { asName } from '../../subjects/people-meant';
import { ask, type Draft, type Outcome } from '../draft';
import { extract } from '../extract';
import { planOf } from '../plan';
import { additionOf } from './create-connection';
import { detailsText } from './details-text';
import { type Details, readDetails } from './read-details';
import { settlePeople } from './settle-people';

const fields: { named: RegExp; label: string; cleared: Details }[] = [
  { named: /\be-?mail\b/i, label: 'email', cleared: { emails: [] } },
  { named: /\b(phone|number|mobile|cell)\b(?! ?book)/i, label: 'phone', cleared: { phones: [] } },
  { named: /\b(birthday|bday|born)\b/i, label: 'birthday', cleared: { birthday: null } },
  { named: /\b(company|employer)\b/i, label: 'company', cleared: { company: null } },
  { named: /\b(category|group)\b/i, label: 'category', cleared: { category: null } },
  { named: /\bcadence\b/i, label: 'cadence', cleared: { cadenceDays: null } },
  { named: /\bnotes?\b/i, label: 'note', cleared: { notes: null } },
];

const REMOVES = /^(remove|delete|clear|erase|drop|forget)\b/i;
const REPLACES = /\b(change|changed|update|set|replace|correct|fix|new|now)\b/i;
const ABOUT_A_JOB = /\b(job|hired|position|role|started|switched|moved to|left|employed)\b/i;
const RENAME = /^(?:rename (?:contact )?(.+?)|(?:change|update|correct) (.+?)(?:'s)? name) (?:to|as) (.+)$/i;
const NOTE =
  /^(?:(?:add|make|save|put) (?:a )?)?note (?:to|for|about|on) (.+?)(?:'s (?:contact|profile))?(?::|,| that| saying) (.+)$|^add (?:to )?(.+?)(?:'s)? notes?(?::| that) (.+)$/i;

export function namesAField(request: string): boolean {
  return fields.some(({ named }) => named.test(request));
}

/** "Change the email of Maya to…" and "change Maya's email from… to…" become "change Maya's email to…". */
function plainForm(request: string): string {
  return request
    .replace(
      / (?:the )?(e-?mail|phone|number|birthday|company|category)(?: address| number)? (?:of|for) (.+?) (to|is|as) /i,
      " $2's $1 $3 ",
    )
    .replace(/ from (?!my )\S+(?: \S+){0,3}? to /i, ' to ');
}

function read(scene: Scene, content: string | undefined): ReturnType<typeof readDetails> {
  const request = plainForm(scene.request);
  const [, renamed = '', retitled = '', newName] = RENAME.exec(request) ?? [];
  if (newName !== undefined)
    return { details: { name: asName(newName) ?? newName }, rest: `about ${renamed}${retitled}` };
  const [, one, first, other, second] = NOTE.exec(request) ?? [];
  if (first ?? second) return { details: { notes: first ?? second }, rest: `about ${one ?? other ?? ''}` };
  const [, remark] = /^(?:make a )?note(?: down)?(?: that|:) (.+)$/i.exec(request) ?? [];
  if (remark !== undefined) return { details: { notes: remark }, rest: remark };

  const context = dateContext(scene, 'past');
  const asked = readDetails(request, context);
  if (content === undefined) return asked;
  const label = fields.find(({ named }) => named.test(request))?.label;
  const answer = content.replace(/^it'?s |^it is |\.$/gi, '');
  if (label === 'note') return { details: { notes: content }, rest: asked.rest };
  return { ...readDetails(` ${label ?? ''} ${answer}`, context), rest: asked.rest };
}

/** A new address replaces the only one when the user says so, and otherwise joins the others at the front. */
function merged(person: Connection, details: Details, replaces: boolean): Details {
  const list = (old: string[], added: string[]): string[] =>
    replaces && old.length === 1 ? added : [...new Set([...added, ...old])];
  return {
    ...details,
    ...(details.emails && { emails: list(person.emails, details.emails) }),
    ...(details.phones && { phones: list(person.phones, details.phones) }),
    ...(details.notes && person.notes && { notes: `${person.notes}\n${details.notes}` }),
  };
}

function without(person: Connection, details: Details, cleared: Details): Details {
  const others = (old: string[], gone: string[]): string[] => old.filter((value) => !gone.includes(value));
  if (details.emails) return { emails: others(person.emails, details.emails) };
  return details.phones ? { phones: others(person.phones, details.phones) } : cleared;
}

export async function updateConnection(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  const { request } = scene;
  const { details, rest, question } = read(scene, answers.content);
  const settled = await settlePeople(scene, answers, rest);
  if ('outcome' in settled) return settled.outcome;
  if (question !== undefined) return ask('content', question);
  if ('stranger' in settled) {
    const unknown = `You have no connection called ${settled.stranger}.`;
    if (REMOVES.test(request) || details.name !== undefined) return { reply: unknown };
    const plan = additionOf({ ...details, name: settled.stranger });
    return { plan: { ...plan, offer: `${unknown} ${plan.offer}` }, confirm: true };
  }

  const [person, ...others] = settled.people;
  const field = fields.find(({ named }) => named.test(request));
  const step = (changes: Details) =>
    ({
      do: 'update',
      book: 'connections',
      id: person.id,
      changes: parseInput(connectionChangesSchema, changes, 'connection'),
    }) as const;
  if (REMOVES.test(request) && field) {
    const what = detailsText({ emails: details.emails, phones: details.phones }) || field.label;
    return {
      plan: planOf(
        'update_connection',
        ['Remove', 'Removed'],
        `${person.name}'s ${what}`,
        step(without(person, details, field.cleared)),
      ),
      confirm: true,
    };
  }

  const isStatement = !/^(update|change|edit|set|modify|fix|correct|add)\b/i.test(request);
  const isGuess = Object.keys(details).length === 0 && !field && answers.content === undefined && isStatement;
  if (isGuess) {
    const { company } = ABOUT_A_JOB.test(request)
      ? await extract(scene, request, { company: 'the company where the person now works' })
      : {};
    const isCompany = company !== undefined && !wordsOf(company).some((word) => wordsOf(person.name).includes(word));
    // What fits no field is offered as a note, so that it is not lost.
    Object.assign(details, isCompany ? { company } : { notes: request });
  }
  if (Object.keys(details).length === 0) {
    return ask(
      'content',
      field
        ? `What is ${person.name}'s ${field.label}?`
        : `What should I change for ${person.name}? For example: "company Acme".`,
    );
  }
  const changes = step(merged(person, details, REPLACES.test(request) && !/^add\b/i.test(request)));
  const plan = planOf('update_connection', ['Update', 'Updated'], `${person.name}: ${detailsText(details)}`, changes);
  return { plan, confirm: isGuess || others.length > 0 };
}
