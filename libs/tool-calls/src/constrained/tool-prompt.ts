import type { ChatMessage } from '@edgeai/schemas';
import type { PlainSchema } from '../schema/plain-schema';
import type { Tool } from '../tool';
import { flattened, withUserText } from './flattened';

function typeText({ type, enum: values, anyOf, items, properties, format }: PlainSchema): string {
  if (values) return values.map((value) => JSON.stringify(value)).join(' or ');
  if (anyOf) return anyOf.map(typeText).join(' or ');
  if (items) return `list of ${typeText(items)}`;
  if (!properties) return format ?? type ?? 'any value';
  const members = Object.entries(properties).map(([name, member]) => `${name}: ${typeText(member)}`);
  return `{${members.join(', ')}}`;
}

/** Lines cost about half the tokens of the schema as JSON, and leave no schema for the model to echo. */
function argumentLines(schema: PlainSchema): string[] {
  if (schema.anyOf) return [`- ${typeText(schema)}`];
  return Object.entries(schema.properties ?? {}).map(([name, member]) => {
    const notes = [typeText(member)];
    if (!schema.required?.includes(name)) notes.push('optional');
    if (member.default !== undefined) notes.push(`default ${JSON.stringify(member.default)}`);
    if (member.pattern !== undefined) notes.push(`matching ${member.pattern}`);
    return `- ${name} (${notes.join(', ')})${member.description ? `: ${member.description}` : ''}`;
  });
}

/** The tools go first and the instruction last, so that every step of a turn shares one cached prefix. */
export function toolPrompt(
  messages: readonly ChatMessage[],
  tools: readonly Tool[],
  instruction: string,
): ChatMessage[] {
  const entries = tools.map((tool) =>
    [`${tool.name}: ${tool.description}`, ...argumentLines(tool.parameters)].join('\n'),
  );
  const list = `You can use these tools.\n\n${entries.join('\n\n')}`;
  const turns = flattened(messages);
  const own = turns[0]?.role === 'system' ? turns.shift() : undefined;
  return withUserText([{ role: 'system', content: own ? `${own.content}\n\n${list}` : list }, ...turns], instruction);
}
