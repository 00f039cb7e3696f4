import { createHash } from 'node:crypto';
import type { ChatRequest } from '@edgeai/schemas';
import type { Command } from './command';

/** What a client of `/v1` can add to a message. It runs its own `tools`, which are offered in place of ours. */
export interface Extras extends Pick<ChatRequest, 'tools' | 'parallelToolCalls'> {
  /** Its system prompt. */
  instructions?: string;
  sampling?: Pick<
    ChatRequest,
    'maxTokens' | 'temperature' | 'topP' | 'frequencyPenalty' | 'presencePenalty' | 'seed' | 'stop'
  >;
  /**
   * Set when the client sent a history: those of its exchanges that this conversation lacks. They are context, and are
   * never acted on.
   */
  earlier?: { message: string; reply: string }[];
}

export interface TurnOptions extends Extras {
  /** A digest of each image. */
  images?: string[];
  schema?: Record<string, unknown>;
}

/** Undefined for a plain message. */
export function optionsOf({ images, schema }: Command, extras: Extras): TurnOptions | undefined {
  const digests = images?.length
    ? images.map((image) => createHash('sha256').update(image).digest('base64'))
    : undefined;
  const given = Object.entries({ ...extras, images: digests, schema }).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}
