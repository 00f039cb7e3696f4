import { randomUUID } from 'node:crypto';
import { exchangesOf, optionsOf, type Respond, type TurnInput } from '@edgeai/conversations';
import { DomainError, hasCode } from '@edgeai/errors';
import type { JobClient } from '@edgeai/messaging';
import { type Caller, type Chat, type ChatRequest, type ChatResult, invalidRequest } from '@edgeai/schemas';
import { AssistantModel } from '../assistant-model';
import { asCommand } from './as-command';

/** The batch's signal ends a wait sooner when the batch expires. */
const WAIT_MILLISECONDS = 24 * 3_600_000;

function actionRefused(): DomainError {
  const message = 'asks for a change, and in a batch the model edgeai changes nothing. Send it as a chat message.';
  return invalidRequest({ field: 'messages', message });
}

type Question = Pick<TurnInput, 'message' | 'options' | 'history' | 'loadImages'>;

function questionOf(request: ChatRequest, historyTurns: number): Question {
  if (request.tools?.length && request.toolChoice !== 'none') {
    throw invalidRequest({ field: 'tools', message: 'need a model other than edgeai in a batch' });
  }
  const { command, extras, exchanges } = asCommand(request);
  return {
    message: command.message,
    options: optionsOf(command, extras) ?? {},
    history: exchangesOf(exchanges.slice(-historyTurns)),
    loadImages: () => Promise.resolve(command.images ?? []),
  };
}

/** The model `edgeai` in a batch. It reads the caller's data, but no turn is stored and no plan can be committed. */
export class BatchAssistant extends AssistantModel {
  constructor(
    private readonly respond: Respond,
    private readonly jobs: JobClient,
    private readonly setup: { historyTurns: number; expectsModel: boolean },
  ) {
    super();
  }

  async chat(caller: Caller, request: ChatRequest, signal: AbortSignal): Promise<ChatResult> {
    const options = { caller, signal, priority: 'batch', deadline: Date.now() + WAIT_MILLISECONDS } as const;
    const usage = { promptTokens: 0, completionTokens: 0 };
    let outage: DomainError | undefined;
    const chat: Chat = async (asked) => {
      const result = await this.jobs.request('model.chat', asked, options).catch((error: unknown) => {
        if (this.setup.expectsModel && hasCode(error, 'model_unavailable', 'rate_limited')) outage = error;
        throw error;
      });
      usage.promptTokens += result.promptTokens;
      usage.completionTokens += result.completionTokens;
      return result;
    };

    const response = await this.respond({
      ...questionOf(request, this.setup.historyTurns),
      userId: caller.userId,
      turnId: randomUUID(),
      conversationId: randomUUID(),
      timeZone: undefined,
      sentAt: new Date().toISOString(),
      signal,
      isUnattended: true,
      plan: undefined,
      recentActions: () => Promise.resolve([]),
      chat,
      findEvidence: (asked) => this.jobs.request('search.evidence', asked, options),
      search: (asked) => this.jobs.request('search.query', asked, options),
      onTool: () => undefined,
      onText: () => undefined,
      onIntent: ({ type, subtype }) => {
        if (type === 'app_action' && subtype !== 'other') throw actionRefused();
      },
      commit: () => Promise.reject(actionRefused()),
    });
    // The assistant makes do without a model for someone who is waiting. A batch can wait for the real answer.
    if (outage) throw outage;
    if (response.action) throw actionRefused();
    return { text: response.reply, finishReason: response.finishReason ?? 'stop', ...usage };
  }
}
