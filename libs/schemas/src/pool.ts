import { z } from 'zod';
import { backendModeSchema, downloadProgressSchema } from './model-status';

/** The classes of work, most urgent first. */
export const priorityNames = ['interactive', 'background', 'batch'] as const;

const byPrioritySchema = z.object({ interactive: z.int(), background: z.int(), batch: z.int() });

const nodeReportSchema = z.object({
  node: z.string(),
  pool: z.string(),
  mode: backendModeSchema,
  state: z.enum(['up', 'down']),
  detail: z.string().optional().describe('Why it is down.'),
  slots: z.int(),
  running: byPrioritySchema,
  installed: z.array(z.string()),
  loaded: z.array(z.string()),
});
export type NodeReport = z.infer<typeof nodeReportSchema>;

export const poolReportSchema = z
  .object({
    workers: z.int(),
    nodes: z.array(nodeReportSchema),
    waiting: byPrioritySchema.describe('Calls that a worker holds until there is a slot.'),
    preemptions: z.int().describe('Since each worker started.'),
  })
  .meta({ id: 'PoolReport' });
export type PoolReport = z.infer<typeof poolReportSchema>;

const modelNameSchema = z.string().regex(/^\w[\w.:/-]{0,254}$/, 'must be the name of a model, such as llama3.2:3b');
export const digestSchema = z.string().regex(/^sha256:[\da-f]{64}$/, 'must be sha256: and 64 hexadecimal digits');

export const namedModelSchema = z.strictObject({ model: modelNameSchema });

export const registrationSchema = namedModelSchema
  .extend({
    file: digestSchema.optional().describe('An uploaded GGUF model.'),
    from: modelNameSchema.optional().describe('An installed model to build on.'),
    adapter: digestSchema.optional().describe('An uploaded LoRA adapter in GGUF format.'),
    template: z.string().min(1).max(100_000).optional().describe("In Ollama's syntax. By default it is detected."),
    system: z.string().min(1).max(100_000).optional(),
  })
  .refine(({ file, from }) => (file === undefined) !== (from === undefined), 'needs either file or from');
export type Registration = z.infer<typeof registrationSchema>;

export const modelActionSchema = z.discriminatedUnion('action', [
  z.object({ action: z.enum(['pull', 'warm', 'unload', 'remove']), model: z.string().optional() }),
  z.object({ action: z.literal('register'), model: z.string(), registration: registrationSchema }),
]);
/** Without a `model` it is about the chat model, by whichever name a node has it. */
export type ModelAction = z.infer<typeof modelActionSchema>;

export const blobUploadSchema = z.object({ digest: digestSchema, relay: z.uuid() });

export const nodeProgressSchema = downloadProgressSchema.extend({ node: z.string() });
export type NodeProgress = z.infer<typeof nodeProgressSchema>;

const nodeOutcomeSchema = z.object({
  node: z.string(),
  status: z.enum(['done', 'skipped', 'failed']),
  detail: z.string().optional(),
});
export type NodeOutcome = z.infer<typeof nodeOutcomeSchema>;

export const nodeOutcomesSchema = z.object({ nodes: z.array(nodeOutcomeSchema) }).meta({ id: 'NodeOutcomes' });
export type NodeOutcomes = z.infer<typeof nodeOutcomesSchema>;

export const queueListSchema = z
  .object({
    items: z.array(z.object({ queue: z.string(), waiting: z.int(), active: z.int(), delayed: z.int(), dead: z.int() })),
  })
  .meta({ id: 'QueueList' });
export type QueueList = z.infer<typeof queueListSchema>;

export const demandSchema = byPrioritySchema
  .extend({
    foreground: z.int().describe('Interactive and batch: the work that someone is waiting for.'),
    total: z.int(),
  })
  .meta({ id: 'Demand', description: 'Model calls that wait or run.' });
export type Demand = z.infer<typeof demandSchema>;

export const deadLetterListSchema = z
  .object({ items: z.array(z.object({ queue: z.string(), id: z.string(), name: z.string(), reason: z.string() })) })
  .meta({ id: 'DeadLetterList' });
export type DeadLetterList = z.infer<typeof deadLetterListSchema>;

export const deadLetterChoiceSchema = z.strictObject({
  queue: z.string().optional().describe('By default every queue.'),
  id: z.string().optional().describe('By default every dead letter.'),
});
export type DeadLetterChoice = z.infer<typeof deadLetterChoiceSchema>;

export const retriedSchema = z.object({ retried: z.int() });
