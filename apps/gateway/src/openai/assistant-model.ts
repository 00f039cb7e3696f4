import { TurnIntake, Turns } from '@edgeai/conversations';
import { provide } from '@edgeai/hosting';
import { AssistantAsModel, AssistantModel, TranscriptLinks, Workers } from '@edgeai/openai';
import { Store } from '@edgeai/store';

export const assistantModelProvider = provide(
  AssistantModel,
  [TurnIntake, Turns, Store, Workers],
  (intake, turns, store, workers) => new AssistantAsModel(intake, turns, new TranscriptLinks(store), workers),
);
