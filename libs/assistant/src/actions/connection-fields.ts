import { type NewConnection, newConnectionSchema } from '@edgeai/people';
import { withoutCourtesies } from '@edgeai/routing';
import { type Chat, excerpt } from '@edgeai/schemas';

const COMMAND =
  /^(?:add|create|save|new)(?: a)?(?: new)?(?: (?:connection|contact)\b)?[:,]?(?: (?:called|named|for)\b)?/i;
const DESTINATION = / (?:to my (?:connections|contacts)|as a (?:new )?(?:connection|contact))$/i;
const NAME = /^\p{L}[\p{L}\p{M}'.-]*(?: \p{L}[\p{L}\p{M}'.-]*){0,4}$/u;
const NOT_IN_A_NAME = /\b(and|or|with|who|whose|to|in|on|is|the|my|her|his|him|them|it|not|details|info|list)\b/i;

export function asName(text: string): string | undefined {
  const name = text.trim().replace(/^["“](.*)["”]$/, '$1');
  return NAME.test(name) && !NOT_IN_A_NAME.test(name) ? name : undefined;
}

/** Reads "add connection Maya Chen from Acme, maya@acme.example". Undefined when any of it is left unexplained. */
export function readConnection(message: string): NewConnection | undefined {
  let rest = withoutCourtesies(message).replace(COMMAND, '').replace(DESTINATION, '');
  const take = (pattern: RegExp): string[] => {
    const found = [...rest.matchAll(pattern)].map((match) => match[1]?.trim() ?? '');
    rest = rest.replace(pattern, '').replace(/[\s,]+$/, '');
    return found;
  };
  if (rest.length > 500) return undefined;
  const emails = take(/,? (?:(?:with|and) )?(?:e-?mail:? )?([^\s@,]+@[^\s@,]+)/gi);
  const phones = take(/,? (?:(?:with|and) )?(?:(?:phone|number|tel):? )*(\+?\(?\d[\d ().-]{5,}\d)/gi);
  const [company] = take(/,? (?:from|at|who works at) ([^,]+)$/gi);
  return newConnectionSchema.safeParse({ name: asName(rest), emails, phones, ...(company && { company }) }).data;
}

const jsonSchema = {
  type: 'object',
  properties: { name: { type: 'string', maxLength: 60 } },
  required: ['name'],
  additionalProperties: false,
};

/** Asks the model for the name. It counts only if those very words are in the message. */
export async function extractName(message: string, chat: Chat): Promise<string | undefined> {
  const shown = excerpt(message, 400);
  const { text } = await chat({
    messages: [
      { role: 'system', content: 'Copy the name of the person to add as a contact. If there is none, leave it empty.' },
      { role: 'user', content: shown },
    ],
    maxTokens: 32,
    temperature: 0,
    jsonSchema,
  });
  const name = asName(/"name"\s*:\s*"([^"]*)"/.exec(text)?.[1] ?? '');
  return name !== undefined && shown.includes(name) ? name : undefined;
}
