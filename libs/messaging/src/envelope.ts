import { beingErased, type Keyring, type UserKey } from '@edgeai/crypto';
import { failureSchema } from '@edgeai/errors';
import { type Caller, priorityNames, SYSTEM_USER, type UserId, userIdSchema } from '@edgeai/schemas';
import { z } from 'zod';
import type { QueuedJob } from './broker';

export const CANCEL_CHANNEL = 'cancel';

/** All that is readable in the queue: whose key opens the rest. */
const envelopeSchema = z.object({
  version: z.literal(1),
  userId: z.union([userIdSchema, z.literal(SYSTEM_USER)]),
  sealed: z.string(),
});

const contentsSchema = z.object({
  payload: z.unknown(),
  requestId: z.string(),
  deadline: z.number().optional(),
  replyTo: z.string().optional(),
  priority: z.enum(priorityNames).default('interactive'),
  affinity: z.string().optional(),
  /** The caller uses parts as they come, and cannot take them back. */
  partsAreFinal: z.boolean().optional(),
  traceparent: z.string().optional(),
});
export type Contents = z.infer<typeof contentsSchema>;

const replySchema = z.intersection(
  z.object({ sequence: z.int() }),
  z.discriminatedUnion('kind', [
    z.object({ kind: z.enum(['part', 'result']), value: z.unknown() }),
    z.object({ kind: z.literal('reset') }),
    z.object({ kind: z.literal('failure'), failure: failureSchema, workerLeft: z.boolean().optional() }),
  ]),
);
export type Reply = z.infer<typeof replySchema>;

type Identity = Pick<QueuedJob, 'id' | 'name'>;

export function sealJob(key: UserKey, caller: Caller, job: Identity, contents: Omit<Contents, 'requestId'>): string {
  const sealed = key.sealMessage(['job', job.name, job.id], { ...contents, requestId: caller.requestId });
  return JSON.stringify({ version: 1, userId: caller.userId, sealed });
}

/** How the body of each of a user's jobs begins. */
export function openingOfJobs(userId: UserId): string {
  return `${JSON.stringify({ version: 1, userId }).slice(0, -1)},`;
}

export interface OpenedJob extends Omit<Contents, 'requestId'> {
  key: UserKey;
  caller: Caller;
}

export async function openJob(keyring: Keyring, job: Identity & { body: string }): Promise<OpenedJob> {
  const { userId, sealed } = envelopeSchema.parse(JSON.parse(job.body));
  const key = await keyring.existingKeyOf(userId);
  if (!key) throw beingErased();
  const { requestId, ...contents } = contentsSchema.parse(key.openMessage(['job', job.name, job.id], sealed));
  return { ...contents, key, caller: { userId, requestId } };
}

export function sealReply(key: UserKey, jobId: string, reply: Reply): string {
  return `${jobId} ${key.sealMessage(['reply', jobId], reply)}`;
}

export function addressedReply(message: string): { jobId: string; open: (key: UserKey) => Reply } {
  const [jobId = '', sealed = ''] = message.split(' ');
  return { jobId, open: (key) => replySchema.parse(key.openMessage(['reply', jobId], sealed)) };
}
