import type { Conversations, Turn, Turns } from '@edgeai/conversations';
import type { Chat, UserId } from '@edgeai/schemas';
import { askModel, readInContext, readMessage, type Statement, takesBack } from '@edgeai/statements';
import type { Beliefs } from '../facts/beliefs';
import type { Forgetting } from '../facts/forgetting';
import type { Occasion } from '../facts/history';

const EARLIER_TURNS = 50;

function occasionOf({ id, conversationId, createdAt }: Turn): Occasion {
  return { at: createdAt, turnId: id, conversationId };
}

/** A fact from a journal entry would outlive the entry's deletion, and a command to memory has had its effect. */
function isRecord({ ending }: Turn): boolean {
  const subtype = ending?.transcript?.intent?.subtype;
  const isDone = ending?.status === 'done' && ending.details.action?.status === 'done';
  return subtype === 'forget' || (isDone && (subtype === 'write_journal' || subtype === 'remember'));
}

/** Learns from a user's messages. A turn keeps its mark until its facts are stored, so no crash loses one. */
export class Learner {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
    private readonly beliefs: Beliefs,
    private readonly forgetting: Forgetting,
    private readonly idleMs: number,
  ) {}

  /**
   * Learns from the conversations that rest, and gives the number of statements found. Without `chat`, sentences that
   * need the model are left for a caller that has one.
   */
  async learnFromIdle(userId: UserId, chat?: Chat): Promise<number> {
    let learned = 0;
    for await (const turn of this.turns.withLessons(userId)) {
      if (!turn.ending || (await this.isLive(userId, turn))) continue;
      // Another conversation, still going on, may hold the statement that this one takes back.
      if (turn.lesson === 'due' && readMessage(turn.message).retractions.length > 0) {
        learned += await this.catchUp(userId, turn.createdAt);
      }
      learned += await this.applyRules(userId, turn);
    }
    if (!chat) return learned;
    // After all the rules, so that a slow model holds none of them up, and is not asked about what was taken back.
    for await (const turn of this.turns.withLessons(userId)) {
      if (turn.lesson !== 'unsure' || (await this.isLive(userId, turn))) continue;
      const statements: Statement[] = [];
      for (const sentence of readMessage(turn.message).missed) statements.push(...(await askModel(sentence, chat)));
      learned += await this.store(userId, turn, statements, undefined);
    }
    return learned;
  }

  /** Applies the rules now to all that waits, for a caller who is about to read or remove facts on the user's word. */
  async catchUp(userId: UserId, before = Infinity): Promise<number> {
    let learned = 0;
    for await (const turn of this.turns.withLessons(userId)) {
      if (turn.ending && turn.createdAt < before) learned += await this.applyRules(userId, turn);
    }
    return learned;
  }

  private isLive(userId: UserId, { conversationId }: Turn): Promise<boolean> {
    return this.conversations.usedAfter(userId, conversationId, Date.now() - this.idleMs);
  }

  private async applyRules(userId: UserId, turn: Turn): Promise<number> {
    if (turn.lesson !== 'due') return 0;
    if (isRecord(turn)) return this.store(userId, turn, [], undefined);
    const earlier = await this.turns.before(userId, turn, EARLIER_TURNS);
    const previous = earlier.at(-1);
    if (previous && takesBack(turn.message)) await this.forgetting.takeBack(userId, previous.id);
    // "Make that 35" would otherwise bring back the rest of a fact that was forgotten.
    const context = earlier.map(({ message, withheld }) => (withheld === 'forgotten' ? '' : message));
    const { statements, retractions, missed } = readInContext(turn.message, context);
    for (const retraction of retractions) await this.beliefs.retract(userId, retraction, occasionOf(turn));
    return this.store(userId, turn, statements, missed.length > 0 ? 'unsure' : undefined);
  }

  private async store(userId: UserId, turn: Turn, statements: Statement[], next: Turn['lesson']): Promise<number> {
    const added: string[] = [];
    for (const statement of statements) {
      const { held, isNew } = await this.beliefs.state(userId, statement, occasionOf(turn));
      if (isNew) added.push(held.id);
    }
    const after = await this.turns.advanceLesson(userId, turn, next);
    // The user may have had it forgotten while this was under way.
    if (after?.withheld === 'forgotten') await this.forgetting.forget(userId, added);
    return statements.length;
  }
}
