import { fold } from '@edgeai/schemas';
import { DISTINGUISHER, type Relation, relationOf } from '../words/relations';
import { within } from '../words/word-list';

/** The user, or one of their people or pets. */
export interface Person {
  /** The first part of their slots: "me", "wife", "sister:ana". */
  key: string;
  /** How a fact begins: "I", "My sister Ana". */
  label: string;
  /** The label without a name. */
  role: string;
  relation?: Relation;
  name?: string;
}

export const ME: Person = { key: 'me', label: 'I', role: 'I' };

const DISTINGUISHES = within(DISTINGUISHER);
const SAME_AGE_ORDER: Record<string, string> = {
  big: 'older',
  elder: 'older',
  eldest: 'oldest',
  little: 'younger',
  baby: 'younger',
  kid: 'younger',
};

export function personOf(description: string, word: string, name?: string): Person | undefined {
  const relation = relationOf(word);
  if (relation === undefined) return undefined;
  const said = DISTINGUISHES.exec(description)?.[0].toLowerCase();
  const role = ['My', said, word.toLowerCase().replace(/^gp$/, 'GP')].filter(Boolean).join(' ');
  const which = relation.plural ? 'all' : said && (SAME_AGE_ORDER[said] ?? said);
  const key = which === undefined || relation.oneAtATime ? relation.kind : `${relation.kind}:${which}`;
  const person = { key, label: role, role, relation };
  return name === undefined ? person : named(person, name);
}

/** Where there can be several of a kind, the name keeps their slots apart. */
export function named(person: Person, name: string): Person {
  const { relation, role } = person;
  if (relation === undefined || relation.plural) return person;
  return {
    ...person,
    name,
    label: `${role} ${name}`,
    key: relation.oneAtATime ? relation.kind : `${relation.kind}:${fold(name)}`,
  };
}
