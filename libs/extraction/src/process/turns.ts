/** Lends out the first of two workers in order of arrival, and the second only while the first is kept for long. */
export class Turns<Worker> {
  private readonly waiting = new Set<(worker: Worker) => void>();
  private readonly lent = new Set<Worker>();
  private patience: NodeJS.Timeout | undefined;
  private firstIsSlow = false;

  constructor(
    private readonly first: Worker,
    private readonly second: Worker,
    private readonly patienceMs: number,
  ) {}

  take(signal?: AbortSignal): Promise<Worker> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const leave = (): void => {
        this.waiting.delete(receive);
        reject(signal?.reason as Error);
      };
      const receive = (worker: Worker): void => {
        signal?.removeEventListener('abort', leave);
        resolve(worker);
      };
      signal?.addEventListener('abort', leave);
      this.waiting.add(receive);
      this.lend();
    });
  }

  giveBack(worker: Worker): void {
    this.lent.delete(worker);
    if (worker === this.first) {
      clearTimeout(this.patience);
      this.firstIsSlow = false;
    }
    this.lend();
  }

  private lend(): void {
    for (const receive of this.waiting) {
      const worker = this.firstIsSlow ? this.second : this.first;
      if (this.lent.has(worker)) return;
      this.lent.add(worker);
      this.waiting.delete(receive);
      if (worker === this.first) this.patience = setTimeout(() => this.losePatience(), this.patienceMs);
      receive(worker);
    }
  }

  private losePatience(): void {
    this.firstIsSlow = true;
    this.lend();
  }
}
