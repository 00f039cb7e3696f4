import type { Ending } from '@edgeai/conversations';
import { intentSchema } from '@edgeai/schemas';
import { type Counter, Metrics, Tracer } from '@edgeai/telemetry';
import { UsageRecorder } from '@edgeai/usage';
import { Injectable } from '@nestjs/common';

/** Counts turns by how they were routed and how they ended. A stream that fails is still a 200 to HTTP. */
@Injectable()
export class TurnObserver {
  private readonly intents: Counter<'type' | 'tier'>;
  private readonly turns: Counter<'outcome'>;

  constructor(
    metrics: Metrics,
    private readonly tracer: Tracer,
    private readonly usage: UsageRecorder,
  ) {
    this.intents = metrics.counter({
      name: 'edgeai_intents_total',
      help: 'Turns, by their intent and by the tier that decided it.',
      labelNames: ['type', 'tier'],
    });
    this.turns = metrics.counter({
      name: 'edgeai_turns_total',
      help: 'Turns that a router ended: done, or the code of the error.',
      labelNames: ['outcome'],
    });
    for (const type of intentSchema.shape.type.options) {
      for (const tier of intentSchema.shape.tier.options) this.intents.inc({ type, tier }, 0);
    }
  }

  ended(ending: Ending): void {
    const outcome = ending.status === 'done' ? 'done' : ending.failure.code;
    const intent = ending.transcript?.intent;
    this.turns.inc({ outcome });
    this.usage.count(ending);
    if (intent) this.intents.inc({ type: intent.type, tier: intent.tier });
    this.tracer.annotate({
      'edgeai.turn.outcome': outcome,
      'edgeai.intent.type': intent?.type,
      'edgeai.intent.tier': intent?.tier,
    });
  }
}
