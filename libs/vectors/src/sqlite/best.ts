export interface Scored {
  id: number;
  score: number;
}

/** Keeps the highest scores that it is offered, in memory proportional to `limit`. */
export class Best {
  private kept: Scored[] = [];

  constructor(
    private readonly limit: number,
    private readonly excluded: ReadonlySet<number>,
    /** Only higher scores are kept. */
    private floor = -Infinity,
  ) {}

  offer(id: number, score: number): void {
    if (score <= this.floor || this.excluded.has(id)) return;
    if (this.kept.push({ id, score }) >= 2 * this.limit) this.floor = this.ranked().at(-1)?.score ?? Infinity;
  }

  ranked(): Scored[] {
    this.kept = this.kept.sort((one, other) => other.score - one.score).slice(0, this.limit);
    return this.kept;
  }
}
