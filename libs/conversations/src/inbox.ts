/** Holds what arrives until its one reader comes for it. */
export class Inbox<Item> {
  private items: Item[] = [];
  private wake: (() => void) | undefined;

  push(item: Item): void {
    this.items.push(item);
    this.wake?.();
  }

  /** Everything that has arrived. With nothing there it waits, and gives nothing at the time limit or on abort. */
  async take(milliseconds: number, signal: AbortSignal): Promise<Item[]> {
    if (this.items.length === 0 && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          signal.removeEventListener('abort', wake);
          this.wake = undefined;
          resolve();
        };
        const timer = setTimeout(wake, milliseconds);
        signal.addEventListener('abort', wake);
        this.wake = wake;
      });
    }
    return this.items.splice(0);
  }
}
