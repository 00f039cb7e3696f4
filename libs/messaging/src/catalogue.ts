import { chatRequestSchema, chatResultSchema, intentSchema, messageSchema, modelStatusSchema } from '@edgeai/schemas';
import { evidenceRequestSchema, hitSchema, searchRequestSchema, searchStatusSchema } from '@edgeai/schemas';
import { embeddedSchema, recordingSchema, transcriptSchema, userIdSchema } from '@edgeai/schemas';
import {
  blobUploadSchema,
  modelActionSchema,
  nodeOutcomesSchema,
  nodeProgressSchema,
  poolReportSchema,
} from '@edgeai/schemas';
import { z } from 'zod';
import { batchJobs } from './batch-jobs';
import type { Catalogue } from './job-definition';

const nothing = z.object({});
const texts = z.object({ texts: z.array(z.string()).min(1) });

/** Every job: its queue, and the schemas that both its producers and its handler are typed from. */
export const catalogue = {
  // Twelve attempts ride out about a minute without the store.
  'turn.run': {
    queue: 'intent-router',
    // `isFirst` saves looking for earlier turns of the conversation.
    payload: z.object({ turnId: z.string(), round: z.int(), isFirst: z.boolean().optional() }),
    attempts: 12,
  },
  'intent.classify': { queue: 'intent-router', payload: z.object({ message: messageSchema }), result: intentSchema },

  'model.chat': {
    queue: 'inference',
    payload: chatRequestSchema,
    part: z.string(),
    result: chatResultSchema,
    lanes: true,
  },
  'model.embed': {
    queue: 'inference',
    payload: texts.extend({ model: z.string() }),
    result: embeddedSchema,
    lanes: true,
  },

  // A queue of their own, so that they never wait behind generation.
  'model.start': { queue: 'model-control', payload: nothing, part: modelStatusSchema, result: modelStatusSchema },
  'model.stop': { queue: 'model-control', payload: nothing, result: modelStatusSchema },
  'model.status': { queue: 'model-control', payload: nothing, result: modelStatusSchema },
  'model.list': { queue: 'model-control', payload: nothing, result: z.array(z.string()) },
  'pool.report': { queue: 'model-control', payload: nothing, result: poolReportSchema },
  'pool.act': {
    queue: 'model-control',
    payload: modelActionSchema,
    part: nodeProgressSchema,
    result: nodeOutcomesSchema,
    once: true,
  },
  // Each part asks the caller for one more piece of the file.
  'pool.upload': {
    queue: 'model-control',
    payload: blobUploadSchema,
    part: nothing,
    result: nodeOutcomesSchema,
    once: true,
  },

  'audio.transcribe': { queue: 'transcription', payload: recordingSchema, result: transcriptSchema },
  'voice.transcribe': { queue: 'transcription', payload: z.object({ id: z.string() }), attempts: 5 },

  'text.embed': { queue: 'embedding', payload: texts, result: embeddedSchema },

  'search.query': { queue: 'search', payload: searchRequestSchema, result: z.array(hitSchema) },
  'search.evidence': { queue: 'search', payload: evidenceRequestSchema, result: z.array(hitSchema) },
  'search.status': { queue: 'search', payload: nothing, result: searchStatusSchema },
  // Sent in nobody's name, as the user's key is gone by then.
  'index.erase': { queue: 'search', payload: z.object({ userId: userIdSchema }), result: nothing },
  'index.update': { queue: 'indexing', payload: z.object({ collection: z.string() }), attempts: 8 },

  'memory.learn': { queue: 'learning', payload: nothing, attempts: 5 },

  ...batchJobs,
} as const satisfies Catalogue;

export type Jobs = typeof catalogue;
export type QueueName = Jobs[keyof Jobs]['queue'];
