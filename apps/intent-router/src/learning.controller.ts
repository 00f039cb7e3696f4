import { hasCode } from '@edgeai/errors';
import { LOGGER, type Named } from '@edgeai/hosting';
import type { Memory } from '@edgeai/memory';
import { type ContextOf, HandlesJob, JobClient, type PayloadOf, type ResultOf } from '@edgeai/messaging';
import type { Chat } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { Controller, Inject } from '@nestjs/common';

export const MEMORY: Named<Memory> = Symbol('memory');

const MODEL_WAIT_MILLISECONDS = 120_000;
const NO_ANSWER = { text: '', finishReason: 'stop', promptTokens: 0, completionTokens: 0 } as const;

@Controller()
export class LearningController {
  constructor(
    @Inject(MEMORY) private readonly memory: Memory,
    private readonly jobs: JobClient,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @HandlesJob('memory.learn')
  async learn(_payload: PayloadOf<'memory.learn'>, context: ContextOf<'memory.learn'>): ResultOf<'memory.learn'> {
    const { userId } = context.caller;
    const report = await this.memory.upkeep.afterConversations(userId, this.backgroundChat(context));
    if (report) this.logger.info({ userId, ...report }, 'the knowledge cron ran for one user');
  }

  /** Learning does without a model that is absent, or that has failed on every attempt. */
  private backgroundChat({ caller, signal, lastAttempt }: ContextOf<'memory.learn'>): Chat {
    return async (request) => {
      try {
        const deadline = Date.now() + MODEL_WAIT_MILLISECONDS;
        return await this.jobs.request('model.chat', request, { caller, signal, deadline, priority: 'background' });
      } catch (error) {
        signal.throwIfAborted();
        if (hasCode(error, 'model_unavailable', 'context_length_exceeded')) return NO_ANSWER;
        if (!lastAttempt) throw error;
        this.logger.warn({ ...caller, error }, 'a sentence was not learned from, as the model failed');
        return NO_ANSWER;
      }
    };
  }
}
