import type { Retraction, Statement } from '../statement';
import { thirdPersonOf } from '../words/verbs';
import type { Person } from './person';
import type { Claim, Ending } from './rule';

const SURE = 0.95;

function factOf({ label, relation }: Person, says: string): string {
  if (says.startsWith("'s ")) {
    if (relation === undefined) return `My${says.slice(2)}`;
    return relation.plural && label.endsWith('s') ? `${label}'${says.slice(2)}` : label + says;
  }
  if (relation === undefined) return `I ${says}`;
  if (relation.plural) return `${label} ${says.replace(/^am\b/, 'are').replace(/^was\b/, 'were')}`;
  const conjugated = says.replace(
    /^((?:usually|always|never|often|normally|typically|regularly) )?(\w+)/,
    (_, adverb: string | undefined, verb: string) => (adverb ?? '') + thirdPersonOf(verb),
  );
  return `${label} ${conjugated}`;
}

export function statementOf(claim: Claim, subject: Person, quote: string): Statement {
  const person = claim.about ?? subject;
  const anyone = person.relation?.crowd === true && person.name === undefined;
  return {
    fact: factOf(person, claim.says),
    category: person.relation === undefined ? claim.category : 'relationship',
    confidence: claim.confidence ?? SURE,
    quote,
    meaning: {
      slot: `${claim.owner ?? person.key}/${claim.attribute}`,
      value: claim.value,
      single: claim.single && !anyone,
    },
  };
}

export function retractionOf({ ends, owner, value }: Ending, subject: Person, quote: string): Retraction {
  return { slot: `${owner ?? subject.key}/${ends}`, ...(value === undefined ? {} : { value }), quote };
}
