import type { Turns } from '@edgeai/conversations';
import { searchTerms, type UserId } from '@edgeai/schemas';
import type { Beliefs } from './beliefs';
import type { Facts } from './facts';
import type { FactEvent } from './history';
import type { Withholding } from './withholding';

/** Takes facts away. The fact itself goes last, so that a repeat after a crash still finds what is left to do. */
export class Forgetting {
  constructor(
    private readonly facts: Facts,
    private readonly beliefs: Beliefs,
    private readonly withholding: Withholding,
    private readonly turns: Turns,
  ) {}

  /** For good. What they had made stale stays so. */
  async forget(userId: UserId, ids: readonly string[]): Promise<void> {
    const found = await Promise.all(ids.map((id) => this.facts.collection.get(userId, id)));
    const facts = found.filter((held) => held !== undefined);
    if (facts.length === 0) return;
    await this.withholding.applyToEchoes(userId, facts);
    for (const { id, document } of facts) {
      await this.withholding.apply(userId, document.history, 'forgotten');
      await this.unlink(userId, id, document.meaning?.slot);
      await this.facts.collection.delete(userId, id);
    }
  }

  /** For facts that no message stated, so that no message is withheld. */
  async discard(userId: UserId, ids: readonly string[]): Promise<void> {
    for (const id of ids) {
      await this.unlink(userId, id, (await this.facts.collection.get(userId, id))?.document.meaning?.slot);
      await this.facts.collection.delete(userId, id);
    }
  }

  /** Keeps these messages from being searched, summarised or learned from. */
  forgetTurns(userId: UserId, turnIds: readonly string[]): Promise<void> {
    return this.withholding.apply(
      userId,
      turnIds.map((turnId) => ({ turnId })),
      'forgotten',
    );
  }

  /** The messages still to be learned from that have all the words of this text. */
  async lessonsAbout(userId: UserId, text: string): Promise<string[]> {
    const [wanted, ids]: [string[], string[]] = [searchTerms(text), []];
    for await (const { id, message } of this.turns.withLessons(userId)) {
      const present = searchTerms(message);
      if (wanted.every((term) => present.includes(term))) ids.push(id);
    }
    return ids;
  }

  /** As if the message had never been sent: what only it stated goes, and what it made stale is current again. */
  async takeBack(userId: UserId, turnId: string): Promise<void> {
    const turn = await this.turns.find(userId, turnId);
    if (turn?.lesson) await this.turns.advanceLesson(userId, turn, undefined);
    await this.withholding.apply(userId, [{ turnId }], 'outdated');
    const isOfTurn = (event: FactEvent): boolean => event.turnId === turnId;
    const touched = (await this.facts.all(userId)).filter(({ document }) => document.history.some(isOfTurn));
    for (const { id, document } of touched) {
      if (document.history.every((event) => event.type !== 'stated' || isOfTurn(event))) {
        await this.unlink(userId, id, document.meaning?.slot);
        await this.facts.collection.delete(userId, id);
        continue;
      }
      await this.facts.change(userId, id, ({ history, relevanceScore }) => ({
        history: history.filter((event) => !isOfTurn(event)),
        relevanceScore: Math.max(
          0,
          relevanceScore - history.filter((event) => isOfTurn(event) && event.type !== 'retired').length,
        ),
      }));
    }
    for (const { document } of touched) await this.beliefs.settle(userId, document.meaning?.slot);
  }

  private async unlink(userId: UserId, id: string, slot: string | undefined): Promise<void> {
    const isLink = (event: FactEvent): boolean => event.type === 'retired' && event.by === id;
    for (const other of slot === undefined ? [] : await this.facts.inSlot(userId, slot)) {
      await this.facts.change(userId, other.id, ({ history, supersedes }) =>
        supersedes.includes(id) || history.some(isLink)
          ? {
              supersedes: supersedes.filter((each) => each !== id),
              history: history.map((event) => (isLink(event) ? { ...event, by: undefined } : event)),
            }
          : undefined,
      );
    }
  }
}
