import { priorityNames } from '@edgeai/schemas';
import { z } from 'zod';

const prioritySchema = z.enum(priorityNames);

const offerSchema = z.object({
  node: z.string(),
  slots: z.int(),
  /** The place of the node's pool in the order of preference. */
  rank: z.int(),
  /** The model is in memory. */
  warm: z.boolean(),
});
export type Offer = z.infer<typeof offerSchema>;

const waiterSchema = z.object({
  id: z.string(),
  user: z.string(),
  since: z.number(),
  /** When this user last got a slot in this class. */
  servedAt: z.number(),
  /** The node that holds its prompt cache. */
  home: z.string().optional(),
  longPrompt: z.boolean(),
  starved: z.boolean(),
});
export type Waiter = z.infer<typeof waiterSchema>;

/** Calls of one class that can use the same nodes. It lists only as many as could start at once. */
const lineSchema = z.object({
  priority: prioritySchema,
  model: z.string(),
  offers: z.array(offerSchema),
  waiters: z.array(waiterSchema),
});
export type Line = z.infer<typeof lineSchema>;

const runSchema = z.object({
  id: z.string(),
  node: z.string(),
  priority: prioritySchema,
  model: z.string(),
  user: z.string(),
  affinity: z.string().optional(),
  startedAt: z.number(),
  phase: z.enum(['reading', 'generating', 'yielding']),
  longPrompt: z.boolean(),
  /** It got its slot because its class was starving, and is not pre-empted. */
  shielded: z.boolean(),
});
export type Run = z.infer<typeof runSchema>;

/** All that one worker tells the others. It holds ids, times and keyed hashes, and no text. */
export const noteSchema = z.object({
  runs: z.array(runSchema),
  lines: z.array(lineSchema),
  /** The most calls that this worker makes at once. */
  limit: z.int().optional(),
  /** When a call of a lower class last ended here, by class and model. */
  finishedAt: z.record(z.string(), z.number()),
});
export type Note = z.infer<typeof noteSchema>;
