import type { ChatMessage } from '@edgeai/schemas';

/** One way of reaching a model: through EdgeAI, or directly. */
export interface Arm {
  /** Gives the milliseconds to the first token, once the whole answer has come. */
  chat(messages: ChatMessage[], maxTokens: number): Promise<number>;
  /** One line of a batch. Gives the tokens of its answer. */
  bulk(prompt: string, maxTokens: number, signal?: AbortSignal): Promise<number>;
}

export interface Row {
  measure: string;
  on: 'real Ollama' | 'simulated nodes';
  ours: string;
  direct: string;
  target: string;
  met?: boolean;
}

export async function timeToFirst(
  pattern: RegExp,
  request: () => Promise<Response>,
): Promise<{ ms: number; text: string }> {
  const began = performance.now();
  const response = await request();
  let text = '';
  let ms: number | undefined;
  for await (const piece of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    text += piece;
    if (ms === undefined && pattern.test(text)) ms = performance.now() - began;
  }
  if (!response.ok || ms === undefined) throw new Error(`No token came: ${text}`);
  return { ms, text };
}

/** A token, or the end of an answer that has none. */
export const FIRST_TOKEN = /"content":"[^"]|"done":true|"finish_reason":"/;
