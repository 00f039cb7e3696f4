import { rounded } from '../numbers/real';
import { withPlaces, type Worded, wordNumber } from '../numbers/word-number';
import type { Quantity } from './quantity';
import { wordUnits } from './word-units';

const PLAIN_DIGITS = 10;
const MEASURED_DIGITS = 6;

export function wordQuantity(quantity: Quantity): Worded {
  const { value, units } = quantity;
  const sign = units.find(([unit, power]) => unit.sign && power === 1)?.[0].sign;
  if (sign !== undefined) {
    const places = sign === '¥' ? 0 : 2;
    const amount = rounded(value, places);
    const rest = wordUnits(units.filter(([unit]) => unit.sign !== sign));
    const text = `${amount.lt(0) ? '-' : ''}${sign}${withPlaces(amount.abs(), places)} ${rest}`.trim();
    return { text, isExact: quantity.isExact && amount.equals(value) };
  }
  const { text, isExact } = wordNumber(quantity, units.length === 0 ? PLAIN_DIGITS : MEASURED_DIGITS);
  const name = wordUnits(units, text === '1');
  return { text: name === '' || name === '%' ? text + name : `${text} ${name}`, isExact };
}
