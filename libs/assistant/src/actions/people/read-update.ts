import { dateContext, type Scene } from '../../scene';
import { asName } from '../../subjects/people-meant';
import { type Details, readDetails } from './read-details';

export interface Field {
  named: RegExp;
  label: string;
  cleared: Details;
}

export const CATEGORY: Field = { named: /\b(category|group)\b/i, label: 'category', cleared: { category: null } };

const fields: Field[] = [
  { named: /\be-?mail\b/i, label: 'email', cleared: { emails: [] } },
  { named: /\b(phone|number|mobile|cell)\b(?! ?book)/i, label: 'phone', cleared: { phones: [] } },
  { named: /\b(birthday|bday|born)\b/i, label: 'birthday', cleared: { birthday: null } },
  { named: /\b(company|employer)\b/i, label: 'company', cleared: { company: null } },
  CATEGORY,
  { named: /\bcadence\b/i, label: 'cadence', cleared: { cadenceDays: null } },
  { named: /\bnotes?\b/i, label: 'note', cleared: { notes: null } },
];

const RENAME = /^(?:rename (?:contact )?(.+?)|(?:change|update|correct) (.+?)(?:'s)? name) (?:to|as) (.+)$/i;
const NOTE =
  /^(?:(?:add|make|save|put) (?:a )?)?note (?:to|for|about|on) (.+?)(?:'s (?:contact|profile))?(?::|,| that| saying) (.+)$|^add (?:to )?(.+?)(?:'s)? notes?(?::| that) (.+)$/i;
const FROM_TO = / from (?!my )(\S+(?: \S+){0,3}?) to /i;

export interface Update extends ReturnType<typeof readDetails> {
  /** The value that the user said is to be replaced. */
  old?: string;
  /** All of the sentence is kept as a note, so none of it can have been misread. */
  verbatim?: boolean;
}

export function fieldNamedIn(request: string): Field | undefined {
  return fields.find(({ named }) => named.test(request));
}

/** What a request says about a connection. `content` is the answer to "what is their…?". */
export function readUpdate(scene: Scene, content: string | undefined): Update {
  const old = FROM_TO.exec(scene.request)?.[1];
  // "The email of Maya to…" and "Maya's email from… to…" both become "Maya's email to…".
  const request = scene.request
    .replace(
      / (?:the )?(e-?mail|phone|number|birthday|company|category)(?: address| number)? (?:of|for) (.+?) (to|is|as) /i,
      " $2's $1 $3 ",
    )
    .replace(FROM_TO, ' to ');
  const [, renamed = '', retitled = '', newName] = RENAME.exec(request) ?? [];
  if (newName !== undefined)
    return { details: { name: asName(newName) ?? newName }, rest: `about ${renamed}${retitled}` };
  const [, one, first, other, second] = NOTE.exec(scene.request) ?? [];
  if (first ?? second) return { details: { notes: first ?? second }, rest: `about ${one ?? other ?? ''}` };
  const [, remark] = /^(?:make a )?note(?: down)?(?: that|:) (.+)$/i.exec(scene.request) ?? [];
  if (remark !== undefined) return { details: { notes: remark }, rest: remark, verbatim: true };

  const context = dateContext(scene, /\b(was|had)\b/i.test(request) ? 'past' : 'future');
  const asked = { ...readDetails(request, context), old };
  if (content === undefined) return asked;
  const label = fieldNamedIn(request)?.label;
  if (label === 'note') return { details: { notes: content }, rest: asked.rest };
  return {
    ...readDetails(` ${label ?? ''} ${content.replace(/^it'?s |^it is |\.$/gi, '')}`, context),
    rest: asked.rest,
  };
}
