import { type Ending, replySchema, type Turn } from '@edgeai/conversations';
import { failureSchema } from '@edgeai/errors';
import { chatRequestSchema, freeText, imageSchema, instantSchema, intentSchema } from '@edgeai/schemas';
import { timeZoneSchema } from '@edgeai/schemas';
import { z } from 'zod';
import { idSchema, type Importing, section, skip, timeSchema } from '../section';

const DAY_MILLISECONDS = 86_400_000;

async function requireConversation({ conversations, userId }: Importing, id: string): Promise<void> {
  if (!(await conversations.exists(userId, id))) throw skip('Its conversation is missing.');
}

const conversationLine = z.object({
  title: freeText(500),
  createdAt: timeSchema,
  updatedAt: timeSchema,
  summary: freeText(10_000).optional(),
  isSummarised: z.boolean().optional(),
  finishedAt: timeSchema.optional(),
});

export const conversations = section<z.infer<typeof conversationLine>>({
  name: 'conversations',
  collection: 'conversations',
  schema: conversationLine,
  async adopt(line, { id, userId, insert, ...importing }) {
    const isAdded = await insert(line);
    // It may be summarised before its turns have arrived.
    if (isAdded && !line.isSummarised) importing.afterwards(id, () => importing.conversations.dropSummary(userId, id));
    return isAdded;
  },
});

const transcript = z.object({
  run: timeSchema,
  events: z.int().min(0),
  intent: intentSchema.optional(),
  text: z.string(),
});

/** Of a memo, only whom and what the conversation was about. The rest could be confirmed or undone, and so be run. */
const memo = z.object({
  focus: z.object({
    personId: idSchema.optional(),
    event: z.object({ id: idSchema, recurrenceId: z.string().max(40).nullable() }).optional(),
  }),
});

const endingSchema = z.discriminatedUnion('status', [
  z.object({
    status: z.literal('done'),
    transcript: transcript.required({ intent: true }),
    details: replySchema.omit({ turnId: true, conversationId: true, reply: true, intent: true }),
    memo: memo.optional().catch(undefined),
  }),
  z.object({ status: z.enum(['failed', 'cancelled']), transcript: transcript.optional(), failure: failureSchema }),
]);

const options = chatRequestSchema.pick({ tools: true, parallelToolCalls: true }).extend({
  instructions: z.string().optional(),
  sampling: chatRequestSchema.omit({ messages: true }).optional(),
  earlier: z.array(z.object({ message: z.string(), reply: z.string() })).optional(),
  images: z.array(z.string().max(100)).max(20).optional(),
  schema: z.record(z.string(), z.unknown()).optional(),
});

const UNFINISHED: Ending = {
  status: 'cancelled',
  failure: { code: 'cancelled', message: 'The turn had not ended when it was exported.' },
};

/** A turn comes back ended and without its plan, so that nothing runs it, and nothing can be undone through it. */
export const turns = section<Turn>({
  name: 'turns',
  collection: 'turns',
  schema: z
    .object({
      id: idSchema,
      conversationId: idSchema,
      message: freeText(1_000_000),
      timeZone: timeZoneSchema.optional(),
      sentAt: instantSchema,
      options: options.optional(),
      createdAt: timeSchema,
      requestId: z.string().max(100),
      round: z.int().min(1),
      queuedAt: timeSchema,
      deadline: timeSchema,
      ending: endingSchema.optional(),
      lesson: z.enum(['due', 'unsure']).optional(),
      withheld: z.enum(['outdated', 'forgotten']).optional(),
    })
    .transform(({ timeZone, ending, ...turn }) => ({ ...turn, timeZone, ending: ending ?? UNFINISHED })),
  async adopt(turn, importing) {
    await requireConversation(importing, turn.conversationId);
    return importing.insert(turn);
  },
});

const imageLine = z.object({ conversationId: idSchema, base64: imageSchema, expiresAt: timeSchema });

export const images = section<z.infer<typeof imageLine>>({
  name: 'turn-images',
  collection: 'turnImages',
  isBulky: true,
  schema: imageLine,
  async adopt(image, importing) {
    if (image.expiresAt <= Date.now()) throw skip('It has expired: an image is kept for about an hour.');
    await requireConversation(importing, image.conversationId);
    return importing.insert({ ...image, expiresAt: Math.min(image.expiresAt, Date.now() + DAY_MILLISECONDS) });
  },
});
