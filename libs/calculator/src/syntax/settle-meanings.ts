import { unitNamed } from '../units/named-units';
import { soleUnit } from '../units/unit';
import type { Token } from './token';

const unit = (name: string): Token => ({ kind: 'unit', units: [[unitNamed(name), 1]] });

export const startsUnit = (token: Token | undefined): boolean =>
  token?.kind === 'unit' || token?.kind === 'square' || token?.kind === 'cubic';

function meaningOf(token: Token, before: Token | undefined, after: Token | undefined, hasTemperature: boolean): Token {
  if (token.kind === 'in') return startsUnit(after) ? { kind: 'into' } : unit('inch');
  if (token.kind === 'k') return hasTemperature ? unit('kelvin') : { kind: 'scale', zeros: 3 };
  if (token.kind !== 'unit') return token;
  const sole = soleUnit(token.units);
  if (sole === unitNamed('%') && (after?.kind === 'number' || after?.kind === '('))
    return { kind: 'infix', name: 'modulo' };
  if (sole === unitNamed('min') && after?.kind === '(' && before?.kind !== 'number')
    return { kind: 'verb', name: 'min' };
  return token;
}

/** Decides what "in", "k", "%" and "min" mean. It works backwards, as in "12 in in cm" each depends on the next. */
export function settleMeanings(tokens: Token[]): Token[] {
  const hasTemperature = tokens.some((token) => token.kind === 'unit' && soleUnit(token.units)?.zero);
  const settled: Token[] = [];
  for (const [index, token] of [...tokens.entries()].reverse()) {
    settled.push(meaningOf(token, tokens[index - 1], settled.at(-1), hasTemperature));
  }
  return settled.reverse();
}
