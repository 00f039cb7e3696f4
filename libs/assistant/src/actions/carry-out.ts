import { createHash } from 'node:crypto';
import type { Focus } from '../memo';
import { changeMemory } from '../memory/memory-change';
import type { Books, Handled, Scene } from '../scene';
import { unlessGone } from '../subjects/unless-gone';
import type { AnyRecord, Plan, Reversal, Step } from './plan';

/** A plan, with each step's record as it was before anything was written. */
export interface Commitment {
  plan: Plan;
  before: (AnyRecord | null)[];
  /** Tells the run that committed from any other, for a plan that must not be repeated. */
  claim?: string;
}

export function digestOf({ updatedAt, ...record }: AnyRecord): string {
  const fields = Object.entries(record).sort(([one], [other]) => one.localeCompare(other));
  return createHash('sha256').update(JSON.stringify(fields)).digest('base64');
}

export function currentRecord(scene: Scene, book: keyof Books, id: string): Promise<AnyRecord | undefined> {
  return unlessGone<AnyRecord>(scene[book].get(scene.userId, id));
}

/** Gives the record as the step leaves it, or undefined when it is gone. */
async function write(scene: Scene, step: Step, key: string): Promise<AnyRecord | undefined> {
  const { userId, connections, calendar, journal } = scene;
  switch (step.do) {
    case 'create': {
      const origin = { key, request: step.input };
      if (step.book === 'connections') return connections.create(userId, step.input, origin);
      return step.book === 'calendar'
        ? calendar.create(userId, step.input, origin)
        : journal.create(userId, step.input, origin);
    }
    case 'update':
      return step.book === 'calendar'
        ? calendar.update(userId, step.id, step.changes)
        : connections.update(userId, step.id, step.changes);
    case 'restore':
      // The record was read from this very book.
      return scene[step.book].restore(userId, step.record as never);
    case 'delete':
      await unlessGone(scene[step.book].delete(userId, step.id));
      return undefined;
    case 'cancel-instance':
      return calendar.cancelOccurrence(userId, step.id, step.recurrenceId);
    case 'move-instance':
      return calendar.moveOccurrence(userId, step.id, step.recurrenceId, { start: step.start, end: step.end });
  }
}

function focusAfter(step: Step | undefined, record: AnyRecord | undefined): Focus {
  if (step?.book === 'connections') return { personId: record?.id };
  if (step?.book !== 'calendar') return {};
  const recurrenceId = step.do === 'move-instance' ? step.recurrenceId : null;
  return { event: record && step.do !== 'cancel-instance' ? { id: record.id, recurrenceId } : undefined };
}

/** New records' ids come from the turn's, so a second run of the turn finds the first one's. */
export async function finish(scene: Scene, { plan, before }: Commitment): Promise<Handled> {
  if (plan.memory) return changeMemory(scene, plan, plan.memory);
  const changes = new Map<string, Reversal['changes'][number]>();
  const records: (AnyRecord | undefined)[] = [];
  for (const [index, step] of plan.steps.entries()) {
    const after = await write(scene, step, `${scene.turnId} ${index}`);
    const id = 'id' in step ? step.id : (after?.id ?? '');
    changes.set(id, { book: step.book, id, before: before[index] ?? undefined, after: after && digestOf(after) });
    records.push(after);
  }
  return {
    reply: plan.report,
    action: { type: plan.type, status: 'done', record: records[0] ?? before[0] ?? undefined },
    focus: focusAfter(plan.steps[0], records[0]),
    ...(plan.undoes === undefined
      ? { reversal: { report: plan.report, changes: [...changes.values()] } }
      : { undid: plan.undoes }),
  };
}

export async function carryOut(scene: Scene, plan: Plan): Promise<Handled> {
  const before = await Promise.all(
    plan.steps.map(async (step) => ('id' in step && (await currentRecord(scene, step.book, step.id))) || null),
  );
  if (plan.steps.some((step, index) => step.do !== 'create' && step.do !== 'restore' && !before[index])) {
    return { reply: 'That no longer exists, so I changed nothing.' };
  }
  return finish(scene, (await scene.commit({ plan, before } satisfies Commitment)) as Commitment);
}
