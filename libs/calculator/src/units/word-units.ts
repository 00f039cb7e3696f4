import { compoundUnits } from './named-units';
import type { Units } from './unit';

const isSame = (a: Units, b: Units): boolean =>
  a.length === b.length && a.every(([unit, power]) => b.some((term) => term[0] === unit && term[1] === power));

function withPower(name: string, power: number): string {
  if (power === 1) return name;
  return power === 2 ? `square ${name}` : power === 3 ? `cubic ${name}` : `${name}^${power}`;
}

export function wordUnits(units: Units, isOne = false): string {
  const compound = compoundUnits.find(([, parts]) => isSame(parts, units));
  if (compound) return compound[0];
  const above = units
    .filter(([, power]) => power > 0)
    .map(([unit, power]) => withPower(isOne ? unit.singular : unit.plural, power));
  const below = units
    .filter(([, power]) => power < 0)
    .map(([unit, power]) => `per ${withPower(unit.singular, -power)}`);
  return [above.join('·'), ...below].join(' ').trim();
}
