import { hasCode } from '@edgeai/errors';
import { excerpt } from '@edgeai/schemas';
import type { Scene } from '../scene';

const SHOWN_CHARACTERS = 400;

/** Only as whole words, so that "Ann" is not found in "planning". Gives the message's own spelling. */
function occurring(value: string, message: string): string | undefined {
  const literal = value.trim().replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return literal === ''
    ? undefined
    : new RegExp(`(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])`, 'iu').exec(message)?.[0];
}

/**
 * Has the model pick fields out of a message that the rules could not read. A value counts only if it occurs in the
 * message, and no field is ever a date. With no working model there are no values, and the user is asked instead.
 */
export async function extract<Field extends string>(
  scene: Scene,
  text: string,
  fields: Record<Field, string>,
): Promise<Partial<Record<Field, string>>> {
  const names = Object.keys(fields) as Field[];
  const shown = excerpt(text, SHOWN_CHARACTERS);
  const instruction = [
    'Copy these from the message, word for word. Leave one empty if it is not there.',
    ...names.map((name) => `${name}: ${fields[name]}`),
  ];
  const properties = Object.fromEntries(names.map((name) => [name, { type: 'string', maxLength: 80 }]));
  let answer: string;
  try {
    ({ text: answer } = await scene.chat({
      messages: [
        { role: 'system', content: instruction.join('\n') },
        { role: 'user', content: shown },
      ],
      maxTokens: 32 * names.length,
      temperature: 0,
      jsonSchema: { type: 'object', properties, required: names, additionalProperties: false },
    }));
  } catch (error) {
    if (hasCode(error, 'model_unavailable', 'model_failed')) return {};
    throw error;
  }
  const values: Partial<Record<Field, string>> = {};
  // Field by field, because the token limit may have cut the JSON short.
  for (const name of names)
    values[name] = occurring(new RegExp(`"${name}"\\s*:\\s*"([^"\\\\]*)"`).exec(answer)?.[1] ?? '', shown);
  return values;
}
