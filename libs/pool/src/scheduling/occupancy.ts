import type { Note, Run } from './note';

export type Occupant = Omit<Run, 'affinity'> & { note: Note; planned?: true };

class Tally<Key> {
  private readonly counts = new Map<Key, number>();

  of(key: Key): number {
    return this.counts.get(key) ?? 0;
  }

  change(key: Key, by: number): void {
    this.counts.set(key, this.of(key) + by);
  }
}

function tallyByClass<Key>(): Record<Run['priority'], Tally<Key>> {
  return { interactive: new Tally(), background: new Tally(), batch: new Tally() };
}

/** Who holds the slots while a plan is made. It keeps counts, as a plan asks for them for each pair of waiters. */
export class Occupancy {
  readonly onNode = new Tally<string>();
  readonly readingLongOnNode = new Tally<string>();
  readonly ofWorker = new Tally<Note>();
  readonly ofUser = tallyByClass<string>();
  readonly ofModel = tallyByClass<Run['model']>();
  /** Those that may have to give way. */
  readonly yielders = new Set<Occupant>();

  add(run: Occupant): void {
    this.count(run, 1);
    if (run.priority !== 'interactive' && !run.shielded && !run.planned) this.yielders.add(run);
  }

  remove(run: Occupant): void {
    this.count(run, -1);
    this.yielders.delete(run);
  }

  private count({ node, note, priority, user, model, longPrompt, phase }: Occupant, by: number): void {
    this.onNode.change(node, by);
    if (longPrompt && phase === 'reading') this.readingLongOnNode.change(node, by);
    this.ofWorker.change(note, by);
    this.ofUser[priority].change(user, by);
    this.ofModel[priority].change(model, by);
  }
}
