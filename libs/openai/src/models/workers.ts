import type { JobClient } from '@edgeai/messaging';
import type { Call } from '../call';

/** The way to the workers: the job client, and the options of a job made for a call. */
export class Workers {
  constructor(
    readonly jobs: JobClient,
    private readonly timeoutMs: number,
  ) {}

  optionsFor(call: Call): Call & { deadline: number } {
    return { ...call, deadline: call.deadline ?? Date.now() + this.timeoutMs };
  }
}
