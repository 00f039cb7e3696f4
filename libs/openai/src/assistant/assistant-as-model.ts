import type { AcceptedTurn, Reply, Turn, TurnIntake, Turns } from '@edgeai/conversations';
import { DomainError, errorOf } from '@edgeai/errors';
import { type Caller, type ChatRequest, type ChatResult, type UserId } from '@edgeai/schemas';
import { AssistantModel } from '../assistant-model';
import { answerBrokeOff, wasDelivered } from '../models/broken-answer';
import type { Workers } from '../models/workers';
import { asCommand } from './as-command';
import { isChore } from './is-chore';
import type { Said, TranscriptLinks } from './transcript-links';

const EARLIER_EXCHANGES = 10;
/** Of a client's history and tools. It is far more than fits a small model's window, and keeps a stored turn small. */
const CARRIED_CHARACTERS = 500_000;

/** A client's chores get none of the user's data and leave no trace. Neither do the later steps of its own tool calls. */
function isForBareModel({ messages, tools = [], toolChoice = 'auto' }: ChatRequest): boolean {
  const isForced = tools.length > 0 && toolChoice !== 'auto' && toolChoice !== 'none';
  return (
    isForced ||
    messages.at(-1)?.role === 'tool' ||
    isChore(messages.findLast(({ role }) => role === 'user')?.content ?? '')
  );
}

/** The model `edgeai`: a request becomes a turn of a stored conversation. */
export class AssistantAsModel extends AssistantModel {
  constructor(
    private readonly intake: TurnIntake,
    private readonly turns: Turns,
    private readonly links: TranscriptLinks,
    private readonly workers: Workers,
  ) {
    super();
  }

  async chat(
    caller: Caller,
    request: ChatRequest,
    signal: AbortSignal,
    onText?: (text: string) => void,
  ): Promise<ChatResult> {
    if (isForBareModel(request)) {
      return this.workers.chat(request, { caller, signal }, onText);
    }
    const { userId } = caller;
    const { command, extras, exchanges } = asCommand(request);
    const conversationId = await this.conversationOf(userId, exchanges);
    const earlier = conversationId === undefined ? exchanges.slice(-EARLIER_EXCHANGES) : [];
    const tools = request.toolChoice !== 'none' && request.tools?.length ? request.tools : undefined;
    if (JSON.stringify([earlier, tools]).length > CARRIED_CHARACTERS) {
      throw new DomainError(
        'context_length_exceeded',
        'The latest messages and the tools are too long for the model edgeai.',
      );
    }
    const carried = {
      earlier: exchanges.length > 0 ? earlier : undefined,
      tools,
      parallelToolCalls: tools && request.parallelToolCalls,
    };
    const accepted = await this.intake.accept(caller, { ...command, conversationId }, undefined, {
      ...extras,
      ...carried,
    });
    const { reply, usage, finishReason, clientCalls, ...ids } = await this.follow(userId, accepted, signal, onText);
    await this.links.add(
      userId,
      [...exchanges, { message: request.messages.findLast(({ role }) => role === 'user')?.content ?? '', reply }],
      ids,
    );
    return { text: reply, toolCalls: clientCalls, finishReason, ...usage };
  }

  /** Undefined for a chat that began elsewhere, was edited, or is being answered again from an earlier point. */
  private async conversationOf(userId: UserId, exchanges: readonly Said[]): Promise<string | undefined> {
    const link = await this.links.find(userId, exchanges);
    const [latest] = link ? await this.turns.before(userId, { ...link, createdAt: Number.MAX_SAFE_INTEGER }, 1) : [];
    return latest && latest.id === link?.turnId ? link.conversationId : undefined;
  }

  private async follow(
    userId: UserId,
    { turn, follow }: AcceptedTurn,
    signal: AbortSignal,
    onText?: (text: string) => void,
  ): Promise<Reply> {
    let isRestarted = false;
    let streamed = '';
    for await (const { event, data } of follow(signal)) {
      if (event === 'done') return data;
      if (event === 'error') throw errorOf(data);
      if (event === 'reset' && streamed !== '') {
        await this.failUnlessDelivered(userId, turn, streamed);
        isRestarted = true;
      }
      if (event !== 'token' || isRestarted || !onText) continue;
      streamed += data.text;
      onText(data.text);
    }
    // There is no resuming here, so nobody is left to read the answer.
    await this.intake.cancel(userId, turn.id);
    throw new DomainError('cancelled', 'The client stopped waiting.');
  }

  /** OpenAI's streams cannot take text back. */
  private async failUnlessDelivered(userId: UserId, turn: Turn, streamed: string): Promise<void> {
    const { ending } = await this.turns.get(userId, turn.id);
    if (ending?.status === 'done' && wasDelivered(ending.transcript.text, streamed)) return;
    await this.intake.cancel(userId, turn.id);
    throw answerBrokeOff();
  }
}
