import { type Download, freeText, MAX_MESSAGE_CHARACTERS, recordIdSchema, type UserId } from '@edgeai/schemas';
import { z } from 'zod';
import type { Conversations } from './conversations';
import type { Turn } from './turn';
import type { Turns } from './turns';

const MAX_CONVERSATIONS = 5000;
const PAGE_SIZE = 100;

export const trainingSelectionSchema = z
  .strictObject({
    conversationIds: z.array(recordIdSchema).min(1).max(MAX_CONVERSATIONS),
    system: freeText(MAX_MESSAGE_CHARACTERS).optional().describe('A system message to begin each example with.'),
  })
  .meta({ id: 'TrainingSelection' });
export type TrainingSelection = z.infer<typeof trainingSelectionSchema>;

interface Message {
  role: 'system' | 'user' | 'assistant';
  content: string;
}

/** A request to forget names what was forgotten, and an answer about an image makes no sense without the image. */
function exchangeOf({ message, ending, withheld, options }: Turn): Message[] {
  if (ending?.status !== 'done' || withheld === 'forgotten' || options?.images) return [];
  if (ending.transcript.intent.subtype === 'forget') return [];
  return [
    { role: 'user', content: message },
    { role: 'assistant', content: ending.transcript.text },
  ];
}

/** Conversations in the chat format that fine-tuning tools read, one a line. */
export class TrainingExamples {
  constructor(
    private readonly conversations: Conversations,
    private readonly turns: Turns,
  ) {}

  async export(userId: UserId, { conversationIds, system }: TrainingSelection): Promise<Download> {
    const ids = [...new Set(conversationIds)];
    // Up front, while a wrong id can still be told as a status.
    for (const id of ids) await this.conversations.get(userId, id);
    const opening: Message[] = system ? [{ role: 'system', content: system }] : [];
    return {
      fileName: 'conversations.jsonl',
      mediaType: 'application/x-ndjson',
      pieces: this.lines(userId, ids, opening),
    };
  }

  private async *lines(userId: UserId, ids: string[], opening: Message[]): AsyncGenerator<string> {
    for (const id of ids) {
      const said: Message[] = [];
      let cursor: string | undefined;
      do {
        const page = await this.turns.inConversation(userId, id, { limit: PAGE_SIZE, cursor });
        said.push(...page.items.flatMap(exchangeOf));
        cursor = page.nextCursor ?? undefined;
      } while (cursor !== undefined);
      if (said.length > 0) yield `${JSON.stringify({ messages: [...opening, ...said] })}\n`;
    }
  }
}
