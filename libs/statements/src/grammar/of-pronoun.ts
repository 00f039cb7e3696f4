import type { Relation } from '../words/relations';
import { type Antecedents, type Division, possessed } from './division';

function agrees(pronoun: string, relation: Relation, rest: string): boolean {
  if (/^(?:they|their)$/i.test(pronoun))
    return relation.plural || (relation.kind === 'partner' && /^are an? /i.test(rest));
  if (/^it$/i.test(pronoun)) return relation.pet && /^is (?:called|named|a)\b/i.test(rest);
  const said = /^(?:she|her)$/i.test(pronoun) ? 'she' : 'he';
  return !relation.plural && (relation.pronoun ?? said) === said;
}

/** Divides a clause that begins with a pronoun for whoever was last spoken of. */
export function ofPronoun(text: string, { focus }: Antecedents): Division[] {
  const [, pronoun = '', rest = ''] = /^(she|he|they|her|his|their|it) (.+)$/i.exec(text) ?? [];
  const relation = focus?.person.relation;
  if (focus === undefined || relation === undefined || pronoun === '') return [];
  return agrees(pronoun, relation, rest)
    ? [
        {
          person: focus.person,
          from: focus.start,
          predicate: /^(?:her|his|their)$/i.test(pronoun) ? possessed(rest) : rest,
        },
      ]
    : [];
}
