import { DomainError, failureOf, hasCode } from '@edgeai/errors';
import type { ContextOf, JobClient, PayloadOf } from '@edgeai/messaging';
import type { Chat, EvidenceRequest, Hit } from '@edgeai/schemas';
import type { Stored } from '@edgeai/store';
import type { Logger } from '@edgeai/telemetry';
import { historyOf, memoOf } from './history-of';
import { ProgressRelay } from './progress-relay';
import type { PastAction, Respond } from './respond';
import type { Ending, Turn } from './turn';
import type { TurnFeed } from './turn-feed';
import type { Turns } from './turns';

const RECENT_ACTIONS = 50;
const SEARCH_MILLISECONDS = 6000;

interface Run {
  turn: Turn;
  earlier: () => Promise<Turn[]>;
  progress: ProgressRelay;
  commit: (plan: unknown) => Promise<unknown>;
}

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
  async run(job: PayloadOf<'turn.run'>, context: ContextOf<'turn.run'>): Promise<Ending | undefined> {
    const { caller } = context;
    const { userId } = caller;
    let stored = await this.turns.collection.get(userId, job.turnId);
    const turn = stored?.document;
    if (!turn || turn.ending || turn.round !== job.round) return undefined;
    const channel = await this.feed.channel(userId, turn);
    const progress = new ProgressRelay(channel, turn.round, (error) =>
      this.logger.debug({ ...caller, error }, 'progress was not relayed'),
    );
    // While a run waits for something slow, its turn could be deleted and another be given the same id and version.
    const justRead = (): Stored<Turn> | undefined => (progress.isOpen ? undefined : stored);
    const run: Run = {
      turn,
      progress,
      earlier: async () => (job.isFirst ? [] : this.turns.answeredBefore(userId, turn, this.historyTurns)),
      commit: async (plan) => (stored = await this.turns.commit(userId, turn, plan, justRead())).document.plan,
    };
    const ended = await this.turns.end(userId, turn, await this.answer(run, context), justRead());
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

  private async answer({ turn, progress, ...run }: Run, context: ContextOf<'turn.run'>): Promise<Ending> {
    const { caller, signal } = context;
    const usage = { modelCalls: 0, promptTokens: 0, completionTokens: 0 };
    const chat: Chat = async (request, onPart, onReset) => {
      progress.open();
      const eventsBefore = progress.transcript.events;
      const result = await this.jobs.request('model.chat', request, {
        caller,
        signal,
        deadline: turn.deadline,
        affinity: turn.conversationId,
        onPart,
        onReset: () => {
          progress.rewind(eventsBefore);
          onReset?.();
        },
      });
      usage.modelCalls += result.modelCalls ?? 1;
      usage.promptTokens += result.promptTokens;
      usage.completionTokens += result.completionTokens;
      return result;
    };

    try {
      const earlier = await run.earlier();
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
        findEvidence: (request) => {
          progress.open();
          return this.evidence(request, context);
        },
        search: (request) => {
          progress.open();
          return this.jobs.request('search.query', request, {
            caller,
            signal,
            deadline: Date.now() + SEARCH_MILLISECONDS,
          });
        },
        onTool: (data) => progress.emit({ event: 'tool', data }),
        onIntent: (data) => progress.emit({ event: 'intent', data }),
        onText: (text) => progress.emit({ event: 'token', data: { text } }),
        commit: run.commit,
      });
      const { transcript } = progress;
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
      const { transcript } = progress;
      return { status: hasCode(error, 'cancelled') ? 'cancelled' : 'failed', transcript, failure: failureOf(error) };
    }
  }
}
