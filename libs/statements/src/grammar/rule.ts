import type { Category } from '../statement';
import { whole } from '../words/word-list';
import type { Person } from './person';

/** Something that holds of the subject of a clause. */
export interface Claim {
  attribute: string;
  value: string;
  single: boolean;
  category: Category;
  /** The fact after its subject, worded for "I": "live in Porto", or "'s name is Sam" for what follows "my". */
  says: string;
  confidence?: number;
  /** In place of the subject: "I have a dog called Rex" is about the dog. */
  about?: Person;
  /** In place of the key of the person whom it is about. */
  owner?: string;
  /** Whom a later "she" or "who" means. */
  introduces?: Person;
  /** The same thing goes by many values ("Honda", "Honda Civic"), so its end is the end of the slot. */
  loose?: boolean;
  /** Only the form of the clause vouches for it, so the clause must have been said in full. */
  unlisted?: boolean;
  /** Beside a request it is likelier to be the matter in hand than something lasting: "I want to marinate tofu. How?" */
  tentative?: boolean;
}

/** Something that no longer holds. */
export interface Ending {
  ends: string;
  value?: string;
  owner?: string;
}

export type Finding = Claim | Ending;

export interface Context {
  person: Person;
  /** The clause has "now", "actually" or the like. */
  changed: boolean;
  /** The clause corrects something said before. */
  corrects: boolean;
  /** The user gave the text as a fact, so there is no need for caution. */
  explicit: boolean;
  /** Reads another predicate of the same subject. */
  read(predicate: string): Finding[];
}

export interface Rule {
  pattern: RegExp;
  /** How every match begins, or ''. A pattern is compiled when first run, so ruling it out by this saves that too. */
  prefix: string;
  /** A group that took no part is ''. With no findings the next rule is tried. */
  read(groups: string[], context: Context): Finding[];
  /** Reads predicates with "today" or "next year" in them, which the others never see. */
  dated?: boolean;
}

const INNERMOST_GROUP = /\([^()]*\)/g;

function prefixOf(source: string): string {
  let outline = source;
  while (outline.search(INNERMOST_GROUP) >= 0) outline = outline.replace(INNERMOST_GROUP, '#');
  return outline.includes('|') ? '' : (/^[a-z']+ (?![?*{])/.exec(source)?.[0] ?? '');
}

export function rule(source: string, read: Rule['read']): Rule {
  return { pattern: whole(source), prefix: prefixOf(source), read };
}

export function datedRule(source: string, read: Rule['read']): Rule {
  return { ...rule(source, read), dated: true };
}

export function isClaim(finding: Finding): finding is Claim {
  return 'says' in finding;
}

/** A value that replaces the one before. */
export function sole(attribute: string, value: string, says: string, category: Category = 'personal'): Claim {
  return { attribute, value, says, category, single: true };
}

/** A value that stands beside others. */
export function oneOf(attribute: string, value: string, says: string, category: Category = 'personal'): Claim {
  return { attribute, value, says, category, single: false };
}
