import { Assistant } from '@edgeai/assistant';
import { TurnRunner } from '@edgeai/conversations';
import { type ContextOf, HandlesJob, JobClient, type PayloadOf, type ResultOf } from '@edgeai/messaging';
import { Controller } from '@nestjs/common';
import { TurnObserver } from './turn-observer';

@Controller()
export class IntentRouterController {
  constructor(
    private readonly turns: TurnRunner,
    private readonly assistant: Assistant,
    private readonly jobs: JobClient,
    private readonly observer: TurnObserver,
  ) {}

  @HandlesJob('turn.run')
  async run(payload: PayloadOf<'turn.run'>, context: ContextOf<'turn.run'>): ResultOf<'turn.run'> {
    const ending = await this.turns.run(payload, context);
    if (ending) this.observer.ended(ending);
  }

  @HandlesJob('intent.classify')
  classify(
    { message }: PayloadOf<'intent.classify'>,
    context: ContextOf<'intent.classify'>,
  ): ResultOf<'intent.classify'> {
    const { caller, signal } = context;
    return this.assistant.classify({
      userId: caller.userId,
      message,
      chat: (request) => this.jobs.request('model.chat', request, { caller, signal }),
    });
  }
}
