import { factSchema, type StoredFact } from '@edgeai/memory';
import { freeText, MAX_MESSAGE_CHARACTERS } from '@edgeai/schemas';
import { z } from 'zod';
import { idSchema, section, skip, timeSchema } from '../section';

const occasion = z.object({
  at: timeSchema,
  turnId: idSchema.optional(),
  conversationId: idSchema.optional(),
  key: z.string().max(100).optional(),
});

const event = z.discriminatedUnion('type', [
  occasion.extend({ type: z.literal('stated'), quote: freeText(MAX_MESSAGE_CHARACTERS) }),
  occasion.extend({ type: z.literal('confirmed') }),
  occasion.extend({ type: z.literal('retired'), by: idSchema.optional() }),
]);

export const facts = section<StoredFact>({
  name: 'facts',
  collection: 'knowledge',
  schema: factSchema.pick({ fact: true, category: true, confidence: true, verified: true }).extend({
    relevanceScore: z.number().min(0),
    meaning: z.object({ slot: freeText(2000), value: freeText(2000), single: z.boolean() }).optional(),
    history: z.array(event).min(1).max(100),
    supersedes: z.array(idSchema).max(10_000),
    createdAt: timeSchema,
    updatedAt: timeSchema,
    rewordedAt: timeSchema.optional(),
    lastUsedAt: timeSchema,
    expiresAt: timeSchema.nullable(),
  }),
  adopt(line, { memory, userId, insert, afterwards }) {
    // An archive may lie for months, in which a fact had no chance to be used.
    const lapses = (memory.facts.expiryOf(line) ?? Infinity) <= Date.now();
    const fact = { ...line, lastUsedAt: lapses ? Date.now() : Math.min(line.lastUsedAt, Date.now()) };
    if (fact.history.some(({ at }) => at > Date.now() + 86_400_000)) throw skip('Its history lies in the future.');
    const slot = fact.meaning?.slot;
    afterwards(`slot ${slot ?? ''}`, () => memory.beliefs.settle(userId, slot));
    return insert({ ...fact, expiresAt: memory.facts.expiryOf(fact) });
  },
});
