import type { DownloadProgress } from '@edgeai/schemas';

export interface Hindrance {
  detail: string;
  progress?: DownloadProgress;
}

/** The port for an embedding model. Vectors have unit length. A model that cannot be had throws `model_unavailable`. */
export interface Embedder {
  /** How many tokens a passage may have. */
  readonly window: number;
  /** Models spread their cosines differently: from `related` a passage may bear on a query, and from `close` it does. */
  readonly cosines: { related: number; close: number };
  /** What stands in the way of using it, as of the last attempt. */
  readonly hindrance: Hindrance | undefined;
  dimensions(): Promise<number>;
  /** The counts of texts joined by spaces add up. */
  countTokens(texts: readonly string[]): Promise<number[]>;
  embedPassages(texts: readonly string[]): Promise<Float32Array[]>;
  /** Waits neither for a download nor, where that can be helped, for passages. */
  embedQuery(text: string): Promise<Float32Array>;
  close(): void;
}

export function unitLength(values: ArrayLike<number>): Float32Array {
  const vector = Float32Array.from(values);
  const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0)) || 1;
  return vector.map((value) => value / length);
}
