import { DomainError, failureOf, hasCode } from '@edgeai/errors';
import type { ContextOf, JobClient, PayloadOf } from '@edgeai/messaging';
import type { Chat, EvidenceRequest, Hit } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { historyOf, memoOf } from './history-of';
import type { PastAction, Respond } from './respond';
import type { Progress } from './stream-position';
import { extendTranscript } from './transcript';
import type { Ending, Transcript, Turn } from './turn';
import type { TurnChannel } from './turn-channel';
import type { TurnFeed } from './turn-feed';
import type { Turns } from './turns';

const RECENT_ACTIONS = 50;
const SEARCH_MILLISECONDS = 6000;

function pastActionOf(past: Turn, { conversationId }: Turn): PastAction {
  return { turnId: past.id, inThisConversation: past.conversationId === conversationId, memo: memoOf(past) };
}

/** The router's side of a turn: loads it, has it answered, streams the progress and stores how it ended. */
export class TurnRunner {
  constructor(
    private readonly turns: Turns,
    private readonly feed: TurnFeed,
    private readonly jobs: JobClient,
    private readonly respond: Respond,
    private readonly historyTurns: number,
    private readonly logger: Logger,
  ) {}

  /** Gives how the turn ended, or undefined when there was nothing left to run. */
  async run({ turnId, round }: PayloadOf<'turn.run'>, context: ContextOf<'turn.run'>): Promise<Ending | undefined> {
    const { userId } = context.caller;
    const turn = await this.turns.find(userId, turnId);
    if (!turn || turn.ending || turn.round !== round) return undefined;
    const channel = await this.feed.channel(userId, turn);
    const ended = await this.turns.end(userId, turn, await this.answer(turn, channel, context));
    if (ended) await channel.announce(ended);
    return ended?.ending;
  }

  private async evidence(
    request: EvidenceRequest,
    { caller, signal }: ContextOf<'turn.run'>,
  ): Promise<Hit[] | undefined> {
    try {
      return await this.jobs.request('search.evidence', request, {
        caller,
        signal,
        deadline: Date.now() + SEARCH_MILLISECONDS,
      });
    } catch (error) {
      signal.throwIfAborted();
      this.logger.warn({ ...caller, error }, 'answering without search');
      return undefined;
    }
  }

  private async answer(turn: Turn, channel: TurnChannel, context: ContextOf<'turn.run'>): Promise<Ending> {
    const { caller, signal } = context;
    let transcript: Transcript = { run: Date.now(), events: 0, text: '' };
    const emitted: Progress[] = [];
    const emit = (progress: Progress): void => {
      emitted.push(progress);
      const entry = { ...progress, round: turn.round, run: transcript.run, sequence: transcript.events + 1 };
      transcript = extendTranscript(transcript, entry);
      // Followers get what the feed misses from the stored ending.
      channel
        .append(entry)
        .catch((error: unknown) => this.logger.debug({ ...caller, error }, 'progress was not relayed'));
    };
    /** A `reset` takes back all that a client has, so a new run repeats the events that still hold. */
    const rewind = (events: number): void => {
      if (emitted.length === events) return;
      transcript = { run: Math.max(Date.now(), transcript.run + 1), events: 0, text: '' };
      emitted.splice(0).slice(0, events).forEach(emit);
    };
    const usage = { modelCalls: 0, promptTokens: 0, completionTokens: 0 };
    const chat: Chat = async (request, onPart, onReset) => {
      const eventsBefore = emitted.length;
      const result = await this.jobs.request('model.chat', request, {
        caller,
        signal,
        deadline: turn.deadline,
        affinity: turn.conversationId,
        onPart,
        onReset: () => {
          rewind(eventsBefore);
          onReset?.();
        },
      });
      usage.modelCalls += result.modelCalls ?? 1;
      usage.promptTokens += result.promptTokens;
      usage.completionTokens += result.completionTokens;
      return result;
    };

    try {
      const earlier = await this.turns.answeredBefore(caller.userId, turn, this.historyTurns);
      const { reply, intent, memo, ...rest } = await this.respond({
        userId: caller.userId,
        turnId: turn.id,
        conversationId: turn.conversationId,
        message: turn.message,
        timeZone: turn.timeZone,
        sentAt: turn.sentAt,
        options: turn.options ?? {},
        loadImages: async (id) => {
          const shown = [...earlier, turn].find((each) => each.id === id);
          return shown ? this.turns.images.of(caller.userId, shown) : [];
        },
        signal,
        history: historyOf(turn, earlier, this.historyTurns),
        plan: turn.plan,
        recentActions: async () =>
          (await this.turns.acted(caller.userId, RECENT_ACTIONS)).map((past) => pastActionOf(past, turn)),
        chat,
        findEvidence: (request) => this.evidence(request, context),
        search: (request) =>
          this.jobs.request('search.query', request, { caller, signal, deadline: Date.now() + SEARCH_MILLISECONDS }),
        onTool: (data) => emit({ event: 'tool', data }),
        onIntent: (data) => emit({ event: 'intent', data }),
        onText: (text) => emit({ event: 'token', data: { text } }),
        commit: (plan) => this.turns.commit(caller.userId, turn, plan),
      });
      // A reply that does not go on from what was streamed counts as a new run, so that clients get a `reset`.
      const stream = reply.startsWith(transcript.text) ? transcript : { run: transcript.run + 1, events: 0 };
      const { data = [], sources = [], finishReason = 'stop' } = rest;
      const durationMs = Math.max(0, Date.now() - turn.queuedAt);
      const details = { ...rest, data, sources, usage, durationMs, finishReason };
      return { status: 'done', transcript: { ...stream, intent, text: reply }, details, memo };
    } catch (error) {
      const passing = hasCode(error, 'backend_unavailable', 'interrupted', 'conflict');
      if (passing && !context.lastAttempt) throw error;
      if (!(error instanceof DomainError)) this.logger.error({ ...caller, error }, 'a turn failed');
      return { status: hasCode(error, 'cancelled') ? 'cancelled' : 'failed', transcript, failure: failureOf(error) };
    }
  }
}
