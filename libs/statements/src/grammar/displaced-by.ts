import type { Retraction, Statement } from '../statement';
import { PARTNERS } from '../words/relations';

/** What a statement ends in other slots than its own. */
export function displacedBy({ meaning, quote }: Statement): Retraction[] {
  const [owner = '', attribute] = meaning?.slot.split('/') ?? [];
  if (attribute === 'employer' || attribute === 'field' || attribute === 'business')
    return ['unemployed', 'between jobs'].map((value) => ({ slot: `${owner}/job`, value, quote }));
  if (meaning === undefined || !PARTNERS.includes(owner) || (attribute !== 'name' && attribute !== 'count')) return [];
  // The girlfriend who is now a wife is the same person under another word.
  const formerRoles =
    attribute === 'name' && /^(?:wife|husband|spouse|fiance)$/.test(owner) ? ['girlfriend', 'boyfriend', 'fiance'] : [];
  return [
    { slot: 'me/status', value: 'single', quote },
    ...(/^(?:wife|husband|spouse)$/.test(owner) ? [{ slot: 'me/status', value: 'engaged', quote }] : []),
    ...formerRoles.map((role) => ({ slot: `${role}/name`, value: meaning.value, quote })),
  ];
}
