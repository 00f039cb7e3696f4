import type { Hit, SearchKind, Section, UserId } from '@edgeai/schemas';
import type { FollowedCollection, Stored } from '@edgeai/store';

export type Feed<Document = unknown> = Pick<
  FollowedCollection<Document, never>,
  | 'name'
  | 'removals'
  | 'get'
  | 'changed'
  | 'touched'
  | 'settle'
  | 'touch'
  | 'touchAll'
  | 'countUnsettled'
  | 'usersWithChanges'
>;

export interface Description extends Pick<Hit, 'title' | 'at' | 'conversationId'> {
  /** Differs whenever the text does. A point that was made from another is out of date. */
  content: string;
  /** Indexed with each passage, which would be hard to find without it. */
  context?: string;
  /** The sections that an answer may rest on. By default, all. */
  citable?: readonly number[];
}

/** One stretch of a record's indexing. */
export interface Step {
  /** Tells the points of this pass over the record from those of earlier ones. */
  run: number;
  parts: number[];
  isLast: boolean;
  /** Records that the step was taken. False when the record was written or deleted meanwhile. */
  finish(): Promise<boolean>;
}

/** Records that are read together with another, nearest first in each direction. */
export type Neighbours = [before: string[], after: string[]];

/** One kind of record, as search sees it. A record's text comes in parts, and each part in sections. */
export interface Source<Document = unknown> {
  readonly kind: SearchKind;
  readonly feed: Feed<Document>;
  describe(document: Document): Description;
  sections(userId: UserId, stored: Stored<Document>, part: number): Section[] | Promise<Section[]>;
  /** About how many characters the next step has. */
  weight(document: Document): number;
  /** `collections` names where the step's points go. A record starts over when that changes. */
  step(userId: UserId, stored: Stored<Document>, collections: string): Step;
  /** Work that has to come before a step. Gives the record as it leaves it, or undefined to pass it over for now. */
  prepare?(userId: UserId, stored: Stored<Document>, signal: AbortSignal): Promise<Stored<Document> | undefined>;
  /** Deletes what else belonged to a record that is gone. */
  purge?(userId: UserId, id: string): Promise<void>;
  neighbours?(userId: UserId, stored: Stored<Document>, count: number): Promise<Neighbours>;
}

/** A source whose records hold their own text, which is indexed in one step. */
export function plainSource<Document>(
  kind: SearchKind,
  feed: Feed<Document>,
  read: (document: Document) => Omit<Description, 'content'> & { texts: string[] },
): Source<Document> {
  return {
    kind,
    feed,
    describe(document) {
      const { texts, ...description } = read(document);
      return { ...description, content: JSON.stringify(texts) };
    },
    sections: (_userId, { document }) => read(document).texts.map((text) => ({ text })),
    weight: (document) => read(document).texts.join('').length,
    step: (userId, stored) => ({
      run: stored.version,
      parts: [0],
      isLast: true,
      finish: () => feed.settle(userId, stored),
    }),
  };
}
