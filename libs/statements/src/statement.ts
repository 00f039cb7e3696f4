export const categories = ['personal', 'relationship', 'preference', 'goal', 'habit'] as const;
export type Category = (typeof categories)[number];

/** What a sentence says, in a form that is the same however it was worded. It is stored with each fact. */
export interface Meaning {
  /** Whose attribute, and which: "me/home", "sister/name", "me/taste/coffee". */
  slot: string;
  /** Folded, so that paraphrases compare equal. */
  value: string;
  /** Whether the slot holds one value at a time, so that a new value replaces the old. */
  single: boolean;
}

/** Something lasting that the user said of themselves or their people. */
export interface Statement {
  /** One first-person sentence that stands alone, without a full stop: "I live in Porto". */
  fact: string;
  category: Category;
  confidence: number;
  /** An exact substring of the message. */
  quote: string;
  /** Absent when no rule understands the fact. It is then compared by its words. */
  meaning?: Meaning;
}

/** "I no longer live in Lisbon". It is no fact, but it ends one. Without a value it ends all in the slot. */
export interface Retraction {
  slot: string;
  value?: string;
  quote: string;
}
