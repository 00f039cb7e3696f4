import type { ChatMessage, ChatRequest } from '@edgeai/schemas';
import type { PoolNode } from '../nodes/pool-node';
import type { Slot } from './dispatcher';
import { lengthOf, promptPrefix, sharedLength } from './prompt-prefix';

const FIRST_STEP_CHARACTERS = 400;
/** Below this, the cost of a call outweighs its reading. */
const LEAST_STEP_CHARACTERS = 200;

interface Reading {
  model: string | undefined;
  /** What the node reads in the time of one step. */
  step: number;
  /** What its prompt cache holds, for as long as the tenancy lasts. */
  cached: ChatMessage[];
  tenancy: number;
}

/**
 * Reading a prompt cannot be stopped, so on a node with one slot a long one is sent in growing prefixes. Each call
 * reads only what the prompt cache lacks, and an interactive call waits for one of them at most.
 */
export class StepwiseReader {
  private readonly readings = new WeakMap<PoolNode, Reading>();

  constructor(private readonly stepMs: number) {}

  /** Resolves when at most one step of the prompt is left to read. */
  async readAhead({ model, messages, tools }: ChatRequest, { node, signal, tenancy, setPhase }: Slot): Promise<void> {
    // Another kind of server may have no prompt cache, or charge for each call.
    const isSuited = this.stepMs > 0 && node.placement.slots === 1 && node.backend.mode !== 'openai';
    if (!isSuited || messages.some(({ images }) => images?.length)) return;
    const known = this.readings.get(node);
    const last = known?.model === model ? known : undefined;
    // A prefix cuts the cache down to itself, which would cost lines that share their instructions the whole of them.
    let read = last?.tenancy === tenancy ? sharedLength(messages, last.cached) : 0;
    const reading: Reading = { model, tenancy, step: last?.step ?? FIRST_STEP_CHARACTERS, cached: [] };
    this.readings.set(node, reading);
    while (lengthOf(messages) - read > reading.step) {
      read += reading.step;
      const began = performance.now();
      const prefix = { model, tools, messages: promptPrefix(messages, read), maxTokens: 1, temperature: 0 };
      await node.backend.chat(prefix, { signal, onText: () => undefined });
      setPhase('reading');
      const growth = Math.min(2, this.stepMs / (performance.now() - began));
      reading.step = Math.max(LEAST_STEP_CHARACTERS, Math.round(reading.step * growth));
    }
    reading.cached = messages;
  }
}
