import type { Caller, ChatRequest, ChatResult } from '@edgeai/schemas';

export const ASSISTANT_MODEL = 'edgeai';

/** The assistant, with the caller's data and memory, as one more model. */
export abstract class AssistantModel {
  /**
   * `request` names no `model`. `signal` fires when the client has gone. Whatever of the result's text was not given to
   * `onText` is sent after it, and an error that is thrown before the first text becomes an HTTP status.
   */
  abstract chat(
    caller: Caller,
    request: ChatRequest,
    signal: AbortSignal,
    onText?: (text: string) => void,
  ): Promise<ChatResult>;
}
