import { readFact } from '@edgeai/statements';
import type { Asking } from '../scene';

const IS_NOW = /^(the .{1,60}?) (?:is now|has (?:been )?changed to|changed to) (.+)$/i;

/** "The wifi password is now…" says nothing of the user, but corrects what they had us remember. Gives the new fact. */
export async function updatedFact({ userId, memory, request, message }: Asking): Promise<string | undefined> {
  const [, subject, value] = message.includes('?') ? [] : (IS_NOW.exec(request) ?? []);
  const fact = `${subject} is ${value}`;
  const slot = subject === undefined ? undefined : readFact(fact).meaning?.slot;
  return slot !== undefined && (await memory.facts.inSlot(userId, slot)).length > 0 ? fact : undefined;
}
