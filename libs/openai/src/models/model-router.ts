import type { ChatRequest, ChatResult } from '@edgeai/schemas';
import { ASSISTANT_MODEL, type AssistantModel } from '../assistant-model';
import type { Call } from '../call';
import { answerBrokeOff, wasDelivered } from './broken-answer';
import type { Workers } from './workers';

/** Sends a request to the assistant or to the pool, by the model that it names. */
export class ModelRouter {
  constructor(
    private readonly workers: Workers,
    private readonly assistant: AssistantModel,
  ) {}

  /** `onText` is given the whole text, also by a model that did not stream it. */
  async chat(request: ChatRequest, call: Call, onText?: (text: string) => void): Promise<ChatResult> {
    let streamed = '';
    const onPart =
      onText &&
      ((text: string): void => {
        streamed += text;
        if (text !== '') onText(text);
      });
    const { model, ...unnamed } = request;
    const result = await (model?.toLowerCase() === ASSISTANT_MODEL
      ? this.assistant.chat(call.caller, unnamed, call.signal, onPart)
      : this.workers.chat(request, call, onPart));
    if (result.text.startsWith(streamed)) onPart?.(result.text.slice(streamed.length));
    else if (!result.toolCalls && !wasDelivered(result.text, streamed)) throw answerBrokeOff();
    return result;
  }
}
