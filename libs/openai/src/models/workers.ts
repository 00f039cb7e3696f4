import type { JobClient } from '@edgeai/messaging';
import type { ChatRequest, ChatResult } from '@edgeai/schemas';
import type { Call } from '../call';
import { openingOf } from './opening-of';

/** The way to the workers: the job client, and the options of a job made for a call. */
export class Workers {
  constructor(
    readonly jobs: JobClient,
    private readonly timeoutMs: number,
  ) {}

  optionsFor(call: Call): Call & { deadline: number } {
    return { ...call, deadline: call.deadline ?? Date.now() + this.timeoutMs };
  }

  /** OpenAI's streams cannot take text back, so with `onPart` a node that fails in mid-answer fails the call. */
  chat(request: ChatRequest, call: Call, onPart?: (text: string) => void): Promise<ChatResult> {
    return this.jobs.request('model.chat', request, { ...this.optionsFor(call), affinity: openingOf(request), onPart });
  }
}
