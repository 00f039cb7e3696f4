import type { ContextOf } from '@edgeai/messaging';
import { type ChatResult, priorityNames } from '@edgeai/schemas';
import { type Counter, type Histogram, Metrics, Tracer } from '@edgeai/telemetry';
import { Injectable } from '@nestjs/common';

type Context = ContextOf<'model.chat'>;

/** Counts tokens and times the first. The model is no label, since its name comes from the request. */
@Injectable()
export class ChatObserver {
  private readonly tokens: Counter<'kind' | 'priority'>;
  private readonly firstToken: Histogram<never>;

  constructor(
    metrics: Metrics,
    private readonly tracer: Tracer,
  ) {
    this.tokens = metrics.counter({
      name: 'edgeai_model_tokens_total',
      help: 'Tokens of chat calls that finished. A prompt counts whole, even if it was cached.',
      labelNames: ['kind', 'priority'],
    });
    this.firstToken = metrics.seconds({
      name: 'edgeai_model_first_token_seconds',
      help: "Time from an interactive call's queueing to its first text.",
    });
    for (const priority of priorityNames) {
      for (const kind of ['prompt', 'completion']) this.tokens.inc({ kind, priority }, 0);
    }
  }

  async observe(context: Context, chat: (context: Context) => Promise<ChatResult>): Promise<ChatResult> {
    const { priority, queuedAt } = context;
    let firstTokenMs: number | undefined;
    const send = (text: string): void => {
      // The text of the other classes is held back until it is whole.
      if (firstTokenMs === undefined && text !== '' && priority === 'interactive') {
        firstTokenMs = Math.max(0, Date.now() - queuedAt);
        this.firstToken.observe(firstTokenMs / 1000);
      }
      context.send(text);
    };
    const result = await chat({ ...context, send });
    this.tokens.inc({ kind: 'prompt', priority }, result.promptTokens);
    this.tokens.inc({ kind: 'completion', priority }, result.completionTokens);
    this.tracer.annotate({
      'edgeai.model.priority': priority,
      'edgeai.model.first_token_ms': firstTokenMs,
      'gen_ai.usage.input_tokens': result.promptTokens,
      'gen_ai.usage.output_tokens': result.completionTokens,
    });
    return result;
  }
}
