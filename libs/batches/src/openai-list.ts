import type { Page } from '@edgeai/schemas';
import { z } from 'zod';
import { ORDERED_ID, timeOf } from './ordered-id';

export const afterSchema = z
  .string()
  .regex(ORDERED_ID, 'must be an id from this list')
  .optional()
  .describe('The `last_id` of the previous page.');

export interface OpenAiList<Item> {
  object: 'list';
  data: Item[];
  first_id: string | null;
  last_id: string | null;
  has_more: boolean;
}

export function openAiListSchema<Item>(item: z.ZodType<Item>): z.ZodType<OpenAiList<Item>> {
  const id = z.string().nullable();
  return z.object({ object: z.literal('list'), data: z.array(item), first_id: id, last_id: id, has_more: z.boolean() });
}

export function openAiList<Item extends { id: string }>({ items, nextCursor }: Page<Item>): OpenAiList<Item> {
  const [first, last] = [items[0]?.id ?? null, items.at(-1)?.id ?? null];
  return { object: 'list', data: items, first_id: first, last_id: last, has_more: nextCursor !== null };
}

export function positionOf(id: string | undefined): { value: number; id: string } | undefined {
  return id === undefined ? undefined : { value: timeOf(id), id };
}
