import { TurnFeed, TurnIntake, Turns } from '@edgeai/conversations';
import { provide } from '@edgeai/hosting';
import { AssistantAsModel, AssistantModel, TranscriptLinks, Workers } from '@edgeai/openai';
import { Store } from '@edgeai/store';

export const assistantModelProvider = provide(
  AssistantModel,
  [TurnIntake, Turns, TurnFeed, Store, Workers],
  (intake, turns, feed, store, workers) =>
    new AssistantAsModel(intake, turns, feed, new TranscriptLinks(store), workers),
);
