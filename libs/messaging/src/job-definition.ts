import type { Caller } from '@edgeai/schemas';
import type { z } from 'zod';

/** Work that nobody waits for. It is retried, so its handler must be safe to repeat. */
export interface TaskDefinition {
  queue: string;
  payload: z.ZodType;
  attempts: number;
}

/** Work whose caller waits for a result, and for any parts streamed ahead of it. The caller decides on retries. */
export interface RequestDefinition {
  queue: string;
  payload: z.ZodType;
  part?: z.ZodType;
  result: z.ZodType;
  /** Each priority has a queue of its own with a bounded backlog, so that urgent work never waits for a worker. */
  lanes?: true;
  /** It must not be sent again when its worker shuts down, as other requests are. */
  once?: true;
}

export type JobDefinition = TaskDefinition | RequestDefinition;
export type Catalogue = Record<string, JobDefinition>;

export type NamesOf<Jobs, Kind> = { [Name in keyof Jobs]: Jobs[Name] extends Kind ? Name : never }[keyof Jobs] & string;
export type Member<Job, Name extends string> = Job extends Record<Name, z.ZodType<infer Value>> ? Value : never;

export const priorities = { interactive: 1, background: 2, batch: 3 } as const;
export type Priority = keyof typeof priorities;

/** A handler's second argument. */
export interface JobContext<Part = unknown> {
  caller: Caller;
  priority: Priority;
  /** Equal for jobs of one user that gain from running in the same place. A keyed hash. */
  affinity?: string;
  /** Fires on cancellation, at the deadline and at shutdown. Its reason is the error to throw. */
  signal: AbortSignal;
  /** Fires when this worker takes no more of these jobs. One that has yet to begin may throw its reason, to go elsewhere. */
  leaving: AbortSignal;
  /** In milliseconds since the epoch. */
  queuedAt: number;
  /** No retry follows a failure of this attempt. */
  lastAttempt: boolean;
  /** Streams one part to the caller, ahead of the result. */
  send: (part: Part) => void;
  /** Takes back the parts sent so far. False when the caller has passed them on for good. */
  reset: () => boolean;
}

export function definitionOf(jobs: Catalogue, name: string): JobDefinition {
  const definition = Object.hasOwn(jobs, name) ? jobs[name] : undefined;
  if (!definition) throw new Error(`The catalogue has no job "${name}"`);
  return definition;
}
