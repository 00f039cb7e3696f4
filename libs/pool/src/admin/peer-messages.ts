import { failureSchema } from '@edgeai/errors';
import { modelActionSchema, modelStatusSchema, nodeOutcomesSchema, nodeProgressSchema } from '@edgeai/schemas';
import { poolReportSchema } from '@edgeai/schemas';
import { z } from 'zod';

const questionSchema = z.discriminatedUnion('ask', [
  /** `abandon` ends whatever is being done to start the chat model. */
  z.object({ ask: z.enum(['report', 'abandon']) }),
  /** On the node in the peer's own process. */
  z.object({ ask: z.literal('act'), request: modelActionSchema }),
]);
export type Question = z.infer<typeof questionSchema>;

const workerReportSchema = poolReportSchema.omit({ workers: true }).extend({ starting: modelStatusSchema.optional() });
/** Its nodes are only those in that worker's process. */
export type WorkerReport = z.infer<typeof workerReportSchema>;

const answerSchema = z.object({
  report: workerReportSchema.optional(),
  outcomes: nodeOutcomesSchema.shape.nodes.optional(),
  failure: failureSchema.optional(),
});
export type Answer = z.infer<typeof answerSchema>;

export const peerMessageSchema = z.object({
  from: z.string(),
  /** Of the question that it asks or belongs to. */
  id: z.string(),
  question: questionSchema.optional(),
  progress: nodeProgressSchema.optional(),
  answer: answerSchema.optional(),
});
export type PeerMessage = z.infer<typeof peerMessageSchema>;
