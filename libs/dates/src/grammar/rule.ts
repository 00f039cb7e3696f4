import type { Frame } from '../resolve/frame';
import type { Meaning } from './piece';

/** What a rule may know besides its groups. */
export interface Site {
  frame: Frame;
  before: string;
  after: string;
  /** The match in its original letter case. */
  written: string;
}

export interface Rule {
  pattern: RegExp;
  /** Undefined declines the match. */
  read: (groups: (string | undefined)[], site: Site) => Meaning | undefined;
}

/** A rule matches whole words, and never the start of a longer number such as 3.14 or 10:30. */
export const rule = (source: string, read: Rule['read']): Rule => ({
  pattern: new RegExp(`(?:${source})(?!\\w|(?<=\\d)[:./]\\d)`, 'y'),
  read,
});

export const doubt = (question: string): Meaning => ({ kind: 'doubt', question });
export const timeDoubt = (question: string): Meaning => ({ kind: 'doubt', question, aboutTime: true });
