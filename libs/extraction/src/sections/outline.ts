const MAX_PATH_LENGTH = 300;

interface Heading {
  level: number;
  text: string;
  page: number | undefined;
  /** Whether some section has carried it. */
  delivered: boolean;
}

/** The headings that are open at a point of a document. */
export class Outline {
  private readonly open: Heading[] = [];

  /** `rescue` gets each heading that would otherwise appear in no section. */
  constructor(private readonly rescue: (text: string, page: number | undefined) => void) {}

  enter(level: number, text: string, page: number | undefined): void {
    this.leave(level);
    while (this.open.length > 0 && this.joined().length + ' > '.length + text.length > MAX_PATH_LENGTH) {
      if (this.open.some(({ delivered }) => !delivered)) this.rescueInnermost();
      this.open.shift();
    }
    this.open.push({ level, text, page, delivered: false });
  }

  /** Closes the headings at this level and deeper. */
  leave(level: number): void {
    for (let last = this.open.at(-1); last && last.level >= level; last = this.open.at(-1)) {
      this.open.pop();
      if (!last.delivered) this.rescue(last.text, last.page);
    }
  }

  /** The path for a section that is being delivered. */
  deliver(): string {
    for (const heading of this.open) heading.delivered = true;
    return this.joined();
  }

  private rescueInnermost(): void {
    const last = this.open.pop();
    if (!last) return;
    this.rescue(last.text, last.page);
    this.open.push({ ...last, delivered: true });
  }

  private joined(): string {
    return this.open.map(({ text }) => text).join(' > ');
  }
}
