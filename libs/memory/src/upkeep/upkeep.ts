import { isDeepStrictEqual } from 'node:util';
import type { Conversations } from '@edgeai/conversations';
import { hasCode } from '@edgeai/errors';
import type { Chat, UserId } from '@edgeai/schemas';
import type { Store } from '@edgeai/store';
import type { Logger } from '@edgeai/telemetry';
import { type Beliefs, contradictions } from '../facts/beliefs';
import type { Facts, Held } from '../facts/facts';
import { isStale } from '../facts/history';
import type { StoredFact } from '../facts/stored-fact';
import type { Learner } from '../learning/learner';
import type { MemorySettings } from '../memory';
import type { Summaries } from '../summaries/summaries';
import { Ledger } from './ledger';
import { emptyReport, type UpkeepReport } from './report';
import { UpkeepTotals } from './totals';

interface Parts {
  facts: Facts;
  beliefs: Beliefs;
  learner: Learner;
  summaries: Summaries;
  conversations: Conversations;
}

/** The knowledge cron. It holds one user's facts at a time, takes no lock, and makes only conditional writes. */
export class Upkeep {
  private readonly ledger: Ledger;
  private readonly totals: UpkeepTotals;

  constructor(
    private readonly store: Store,
    private readonly parts: Parts,
    private readonly settings: MemorySettings,
  ) {
    this.ledger = new Ledger(store);
    this.totals = new UpkeepTotals(store);
  }

  /** A user whose data cannot be read is counted and passed over. A store that is down ends the run. */
  async runForAll(logger: Logger, signal?: AbortSignal): Promise<UpkeepReport> {
    const [report, began] = [emptyReport(), Date.now()];
    for await (const userId of this.store.users()) {
      signal?.throwIfAborted();
      report.users++;
      try {
        report.learned += await this.parts.learner.learnFromIdle(userId);
        report.summarised += await this.parts.summaries.summariseIdle(userId);
        await this.tendFacts(userId, report);
      } catch (error) {
        if (hasCode(error, 'backend_unavailable')) throw error;
        // The user is being erased.
        if (hasCode(error, 'cancelled')) continue;
        logger.error({ error, userId }, "a user's memory could not be tended");
        report.failed++;
      }
    }
    await this.totals.add(report, report.failed === 0 ? { at: Date.now(), tookMs: Date.now() - began } : undefined);
    return report;
  }

  /** What follows a user's conversations as they come to rest. It gives a report when their facts were due too. */
  async afterConversations(userId: UserId, chat: Chat): Promise<UpkeepReport | undefined> {
    const { learner, summaries, conversations } = this.parts;
    const learned = await learner.learnFromIdle(userId, chat);
    const summarised = await summaries.summariseIdle(userId);
    const { countedTo } = (await this.ledger.open(userId)).entry;
    if ((await conversations.countFinishedAfter(userId, countedTo)) < this.settings.EDGEAI_CRON_CONVERSATIONS) {
      return undefined;
    }
    const [report, now] = [{ ...emptyReport(), users: 1, learned, summarised }, Date.now()];
    await this.tendFacts(userId, report);
    await (await this.ledger.open(userId)).write({ countedTo: now });
    await this.totals.add(report);
    return report;
  }

  private async tendFacts(userId: UserId, report: UpkeepReport): Promise<void> {
    const { facts, beliefs } = this.parts;
    const { entry, write } = await this.ledger.open(userId);
    const all = await facts.all(userId);

    const slots = new Map<string | undefined, Held[]>();
    for (const held of all.filter(({ document }) => document.meaning)) {
      const slot = held.document.meaning?.slot;
      slots.set(slot, [...(slots.get(slot) ?? []), held]);
    }
    for (const [slot, inSlot] of slots) {
      if (contradictions(inSlot)) report.reconciled += (await beliefs.settle(userId, slot)).length;
    }

    const tended = await Promise.all(all.map((held) => this.tend(userId, held, report)));
    const expiries = Object.fromEntries(
      tended.flatMap((held) => (held && held.document.expiresAt !== null ? [[held.id, held.document.expiresAt]] : [])),
    );
    if (isDeepStrictEqual(expiries, entry.expiries)) return;
    const present = new Set(all.map(({ id }) => id));
    const gone = Object.entries(entry.expiries).filter(([id]) => !present.has(id));
    if (gone.length > 0)
      await facts.collection.removals.report(
        userId,
        gone.map(([id]) => id),
      );
    if (await write({ expiries })) report.expired += gone.filter(([, due]) => due <= Date.now()).length;
  }

  /** Gives the fact as it then stands, or undefined when it is gone. */
  private async tend(userId: UserId, held: Held, report: UpkeepReport): Promise<Held | undefined> {
    const { facts } = this.parts;
    const isPromotion = this.deservesPromotion(held.document);
    const next = { ...held.document, verified: held.document.verified || isPromotion };
    // It differs from the stored time after a promotion, and after the setting has changed.
    const expiresAt = facts.expiryOf(next);
    if (expiresAt === held.document.expiresAt) return held;
    const written = await facts.collection.replace(userId, held, { ...next, expiresAt });
    if (!written) {
      const newer = await facts.collection.get(userId, held.id);
      return newer && this.tend(userId, newer, report);
    }
    if (isPromotion) report.promoted++;
    if (expiresAt === null || expiresAt > Date.now()) return written;
    await facts.collection.removals.report(userId, [held.id]);
    report.expired++;
    return undefined;
  }

  private deservesPromotion({ verified, history, confidence, relevanceScore }: StoredFact): boolean {
    const { EDGEAI_PROMOTE_CONFIDENCE: sure, EDGEAI_PROMOTE_RELEVANCE: relevant } = this.settings;
    return !verified && !isStale(history) && confidence >= sure && relevanceScore >= relevant;
  }
}
