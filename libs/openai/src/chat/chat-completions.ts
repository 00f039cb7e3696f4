import type { Call } from '../call';
import type { ModelRouter } from '../models/model-router';
import { stamp } from '../stamp';
import { type ChatCompletion, choiceOf, usageOf } from './chat-completion';
import { type ChatCompletionBody, chatRequestOf } from './chat-completion-body';

export class ChatCompletions {
  constructor(private readonly models: ModelRouter) {}

  async create(body: ChatCompletionBody, call: Call): Promise<ChatCompletion> {
    const identity = stamp('chatcmpl-');
    const result = await this.models.chat(chatRequestOf(body), call);
    return {
      ...identity,
      object: 'chat.completion',
      model: body.model,
      choices: [choiceOf(result)],
      usage: usageOf(result),
    };
  }

  /** Sends nothing until the model has begun, so that an early failure can still be told as a status. */
  async stream(body: ChatCompletionBody, call: Call, send: (chunk: object) => void): Promise<void> {
    const wantsUsage = body.stream_options?.include_usage === true;
    const head = {
      ...stamp('chatcmpl-'),
      object: 'chat.completion.chunk',
      model: body.model,
      ...(wantsUsage && { usage: null }),
    };
    let begun = false;
    const sendDelta = (delta: object, reason: string | null = null): void => {
      if (!begun) {
        begun = true;
        sendDelta({ role: 'assistant', content: '' });
      }
      send({ ...head, choices: [{ index: 0, delta, logprobs: null, finish_reason: reason }] });
    };

    const result = await this.models.chat(chatRequestOf(body), call, (content) => sendDelta({ content }));
    const { message, finish_reason: reason } = choiceOf(result);
    for (const [index, toolCall] of (message.tool_calls ?? []).entries())
      sendDelta({ tool_calls: [{ index, ...toolCall }] });
    sendDelta({}, reason);
    if (wantsUsage) send({ ...head, choices: [], usage: usageOf(result) });
  }
}
