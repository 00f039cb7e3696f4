import type { Reply, Turn, TurnFeed, TurnIntake, Turns } from '@edgeai/conversations';
import { DomainError, errorOf } from '@edgeai/errors';
import {
  type Caller,
  type ChatRequest,
  type ChatResult,
  excerpt,
  MAX_MESSAGE_CHARACTERS,
  type UserId,
} from '@edgeai/schemas';
import { AssistantModel } from '../assistant-model';
import { answerBrokeOff, wasDelivered } from '../models/broken-answer';
import type { Workers } from '../models/workers';
import { asCommand } from './as-command';
import { isChore } from './is-chore';
import type { Said, TranscriptLinks } from './transcript-links';

const EARLIER_EXCHANGES = 10;
const EARLIER_CHARACTERS = 8000;

function asContext({ message, reply }: Said): Said {
  const fitted = (text: string): string =>
    text.length > EARLIER_CHARACTERS ? excerpt(text, EARLIER_CHARACTERS) : text;
  return { message: fitted(message), reply: fitted(reply) };
}

/** The model `edgeai`: a request becomes a turn of a stored conversation. */
export class AssistantAsModel extends AssistantModel {
  constructor(
    private readonly intake: TurnIntake,
    private readonly turns: Turns,
    private readonly feed: TurnFeed,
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
    if (await this.isForBareModel(caller, request, signal)) {
      return this.workers.chat(request, { caller, signal }, onText);
    }
    const { userId } = caller;
    const { command, extras, exchanges } = asCommand(request);
    const conversationId = await this.conversationOf(userId, exchanges);
    const earlier =
      conversationId === undefined && exchanges.length > 0
        ? exchanges.slice(-EARLIER_EXCHANGES).map(asContext)
        : undefined;
    const { turn } = await this.intake.accept(caller, { ...command, conversationId }, undefined, {
      ...extras,
      earlier,
    });
    const { reply, usage, finishReason, ...ids } = await this.follow(userId, turn, signal, onText);
    await this.links.add(
      userId,
      [...exchanges, { message: request.messages.findLast(({ role }) => role === 'user')?.content ?? '', reply }],
      ids,
    );
    return { text: reply, finishReason, ...usage };
  }

  /** A client's chores, and whatever may need the client's own tools, get none of the user's data and leave no trace. */
  private async isForBareModel(caller: Caller, request: ChatRequest, signal: AbortSignal): Promise<boolean> {
    const { messages, tools = [], toolChoice = 'auto' } = request;
    const message = messages.findLast(({ role }) => role === 'user')?.content ?? '';
    if (isChore(message) || messages.at(-1)?.role === 'tool') return true;
    if (tools.length === 0 || toolChoice === 'none') return false;
    if (toolChoice !== 'auto' || message.trim() === '' || message.length > MAX_MESSAGE_CHARACTERS) return true;
    const intent = await this.workers.jobs.request(
      'intent.classify',
      { message },
      this.workers.optionsFor({ caller, signal }),
    );
    return intent.type === 'general' || intent.subtype === 'other';
  }

  /** Undefined for a chat that began elsewhere, was edited, or is being answered again from an earlier point. */
  private async conversationOf(userId: UserId, exchanges: readonly Said[]): Promise<string | undefined> {
    const link = await this.links.find(userId, exchanges);
    const [latest] = link ? await this.turns.before(userId, { ...link, createdAt: Number.MAX_SAFE_INTEGER }, 1) : [];
    return latest && latest.id === link?.turnId ? link.conversationId : undefined;
  }

  private async follow(
    userId: UserId,
    turn: Turn,
    signal: AbortSignal,
    onText?: (text: string) => void,
  ): Promise<Reply> {
    let isRestarted = false;
    let streamed = '';
    for await (const { event, data } of this.feed.follow(userId, turn, signal)) {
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
