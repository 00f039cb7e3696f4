import { provide } from '@edgeai/hosting';
import { AssistantModel, Workers } from '@edgeai/openai';

export const assistantModelProvider = provide(AssistantModel, [Workers], (workers): AssistantModel => ({
  chat: (caller, request, signal, onPart) =>
    workers.jobs.request('model.chat', request, { ...workers.optionsFor({ caller, signal }), onPart }),
}));
