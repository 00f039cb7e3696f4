import type { Profiles } from '@edgeai/accounts';
import { type Calendar, inZone } from '@edgeai/calendar';
import type { Documents } from '@edgeai/documents';
import { DomainError, hasCode } from '@edgeai/errors';
import type { Journal } from '@edgeai/journal';
import type { Memory } from '@edgeai/memory';
import type { Connections } from '@edgeai/people';
import { recordIdSchema, type UserId } from '@edgeai/schemas';
import { readFact } from '@edgeai/statements';
import type { Collection, Origin, Store } from '@edgeai/store';
import { z } from 'zod';
import { sampleEvents } from './sample-events';
import { samplePeople } from './sample-people';
import { sampleDocument, sampleEntries, sampleFacts } from './sample-texts';

export const sampleStatusSchema = z.object({ loaded: z.boolean() }).meta({ id: 'SampleData' });
export type SampleStatus = z.infer<typeof sampleStatusSchema>;

const ids = z.array(recordIdSchema).max(100);

/** What was added, as it is stored. */
export const sampleListSchema = z.object({
  beganAt: z.number(),
  /** Absent until all is loaded. */
  added: z.object({ connections: ids, calendar: ids, journal: ids, documents: ids, facts: ids }).optional(),
  isBeingRemoved: z.boolean().optional(),
});
type SampleList = z.infer<typeof sampleListSchema>;
type Added = NonNullable<SampleList['added']>;

interface Shelves {
  profiles: Profiles;
  connections: Connections;
  calendar: Calendar;
  journal: Journal;
  documents: Documents;
  memory: Memory;
}

const ID = 'list';

/** The request is left out, since its dates differ when an interrupted load is finished on another day. */
function originOf(name: string | number): Origin {
  return { key: `sample data ${name}`, request: null };
}

/** A fictional set of records to try the assistant on. Each step is safe to repeat, and to run twice at once. */
export class SampleData {
  private readonly lists: Collection<SampleList, never>;

  constructor(
    store: Store,
    private readonly shelves: Shelves,
  ) {
    this.lists = store.collection({ name: 'sampleData', keys: {}, indexes: [] });
  }

  async status(userId: UserId): Promise<SampleStatus> {
    return { loaded: (await this.lists.get(userId, ID))?.document.added !== undefined };
  }

  async load(userId: UserId): Promise<SampleStatus> {
    if ((await this.lists.get(userId, ID))?.document.isBeingRemoved) await this.remove(userId);
    await this.lists.insert(userId, ID, { beganAt: Date.now() });
    if (await this.complete(userId)) return { loaded: true };
    throw new DomainError('conflict', 'The sample data was being loaded and removed at once. Try again.');
  }

  async remove(userId: UserId): Promise<void> {
    // Finishing an interrupted load is what finds the records that it left.
    const added = await this.complete(userId);
    if (!added) return;
    await this.lists.update(userId, ID, (list) => ({ ...list, isBeingRemoved: true }));
    for (const shelf of ['connections', 'calendar', 'journal', 'documents'] as const) {
      const deletions = added[shelf].map((id) =>
        this.shelves[shelf].delete(userId, id).catch((error: unknown) => {
          if (!hasCode(error, 'not_found')) throw error;
        }),
      );
      await Promise.all(deletions);
    }
    await this.removeFacts(userId, added.facts);
    await this.lists.delete(userId, ID);
  }

  private async complete(userId: UserId): Promise<Added | undefined> {
    const list = (await this.lists.get(userId, ID))?.document;
    if (!list || list.added) return list?.added;
    const added = await this.add(userId, list.beganAt);
    return (await this.lists.update(userId, ID, (current) => ({ added, ...current })))?.document.added;
  }

  private async add(userId: UserId, beganAt: number): Promise<Added> {
    const { profiles, connections, calendar, journal, documents } = this.shelves;
    const { timeZone } = await profiles.get(userId);
    const today = inZone(new Date().toISOString(), timeZone).startOf('day');
    const people = await Promise.all(
      samplePeople(today).map((person, at) => connections.create(userId, person, originOf(at))),
    );
    const events = await Promise.all(
      sampleEvents(today).map((event, at) => calendar.create(userId, event, originOf(at))),
    );
    const entries = await Promise.all(
      sampleEntries.map(({ daysAgo, about, text }, at) => {
        const writtenAt = today.minus({ days: daysAgo }).set({ hour: 21 }).toISO();
        const mentions = people.filter(({ name }) => about.includes(name)).map(({ id }) => id);
        return journal.create(userId, { text, writtenAt, mentions }, originOf(at));
      }),
    );
    const { record: document } = await documents.create(userId, sampleDocument);
    return {
      connections: people.map(({ id }) => id),
      calendar: events.map(({ id }) => id),
      journal: entries.map(({ id }) => id),
      documents: Date.parse(document.createdAt) >= beganAt ? [document.id] : [],
      facts: await this.addFacts(userId, beganAt),
    };
  }

  /** One on a subject that the user has spoken of is left out, as it would raise or replace theirs. */
  private async addFacts(userId: UserId, beganAt: number): Promise<string[]> {
    const { facts, knowledge } = this.shelves.memory;
    const added: string[] = [];
    for (const fact of sampleFacts) {
      const statement = readFact(fact.fact);
      const inSlot = statement.meaning ? await facts.inSlot(userId, statement.meaning.slot) : [];
      const related = [await facts.same(userId, statement), ...inSlot];
      if (related.some((held) => held && held.document.createdAt < beganAt)) continue;
      added.push((await knowledge.create(userId, fact, originOf('fact'))).id);
    }
    return added;
  }

  /** A fact that the user has since stated or reworded is theirs. */
  private async removeFacts(userId: UserId, factIds: readonly string[]): Promise<void> {
    const { facts, forgetting, learner } = this.shelves.memory;
    await learner.catchUp(userId);
    const unclaimed: string[] = [];
    for (const id of factIds) {
      const history = (await facts.collection.get(userId, id))?.document.history ?? [];
      if (history.filter(({ type }) => type === 'stated').length === 1) unclaimed.push(id);
    }
    await forgetting.discard(userId, unclaimed);
  }
}
