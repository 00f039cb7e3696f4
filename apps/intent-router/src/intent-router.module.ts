import { Profiles } from '@edgeai/accounts';
import { Assistant } from '@edgeai/assistant';
import { Calendar } from '@edgeai/calendar';
import { TurnFeed, TurnRunner, Turns } from '@edgeai/conversations';
import { Documents } from '@edgeai/documents';
import { LOGGER, provide, SETTINGS } from '@edgeai/hosting';
import { Journal } from '@edgeai/journal';
import { memoryOn } from '@edgeai/memory';
import { Broker, JobClient } from '@edgeai/messaging';
import { Connections } from '@edgeai/people';
import { Store } from '@edgeai/store';
import { Module } from '@nestjs/common';
import { IntentRouterController } from './intent-router.controller';
import { LearningController, MEMORY } from './learning.controller';

@Module({
  controllers: [IntentRouterController, LearningController],
  providers: [
    provide(MEMORY, [Store, SETTINGS], memoryOn),
    provide(Assistant, [Store, MEMORY, SETTINGS], (store, memory, settings) => {
      const profiles = new Profiles(store);
      const connections = new Connections(store);
      return new Assistant(
        profiles,
        { connections, calendar: new Calendar(store, profiles), journal: new Journal(store, connections) },
        new Documents(store),
        memory,
        {
          passageTokens: settings.EDGEAI_PASSAGE_TOKENS,
          contextTokens: settings.EDGEAI_CONTEXT_TOKENS,
          replyTokens: settings.EDGEAI_REPLY_TOKENS,
        },
      );
    }),
    provide(
      TurnRunner,
      [Store, Broker, JobClient, Assistant, SETTINGS, LOGGER],
      (store, broker, jobs: JobClient, assistant, settings, logger) => {
        const turns = new Turns(store);
        const feed = new TurnFeed(turns, broker, store.keyring, logger);
        const historyTurns = Math.floor(settings.EDGEAI_HISTORY_MESSAGES / 2);
        return new TurnRunner(turns, feed, jobs, (input) => assistant.respond(input), historyTurns, logger);
      },
    ),
  ],
})
export class IntentRouterModule {}
