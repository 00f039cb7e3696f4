import type { Cursor } from './cursor';
import { startsUnit } from './settle-meanings';
import type { Term } from './tree';

const term = (digits: string | number, divisor = 1): Term => ({ digits: String(digits), zeros: 0, divisor });
const scaled = (terms: Term[], zeros: number): Term[] => terms.map((each) => ({ ...each, zeros: each.zeros + zeros }));

function belowHundred(cursor: Cursor): number | undefined {
  const first = cursor.take('word')?.value;
  const next = cursor.sees('word')?.value ?? 0;
  if (first === undefined || first < 20 || next === 0 || next > 9) return first;
  cursor.position++;
  return first + next;
}

/** "12", "twenty one" or "three point one four". */
function simple(cursor: Cursor): Term | undefined {
  const written = cursor.take('number');
  if (written) return term(written.digits);
  const whole = belowHundred(cursor);
  if (whole === undefined) return undefined;
  if (!cursor.sees('word', 1) || !cursor.take('point')) return term(whole);
  let places = '';
  while (cursor.sees('word')) places += String(belowHundred(cursor));
  return term(`${whole}.${places}`);
}

/** The "1/2" of "1 1/2" and of "1/2 cup". */
function properFraction(cursor: Cursor): Term | undefined {
  const [top, bottom] = [Number(cursor.sees('number')?.digits), Number(cursor.sees('number', 2)?.digits)];
  if (!cursor.seesInfix('divide', 1) || !Number.isInteger(top) || !Number.isSafeInteger(bottom) || top >= bottom)
    return undefined;
  cursor.position += 3;
  return term(top, bottom);
}

/** "And a half", "and two thirds" or "1/2", after a whole number. */
function addedFraction(cursor: Cursor): Term | undefined {
  const part = cursor.sees('and') && cursor.sees('part', 2);
  const count = cursor.sees('a', 1) ? 1 : cursor.sees('word', 1)?.value;
  if (!part || count === undefined) return properFraction(cursor);
  cursor.position += 3;
  return term(count, part.divisor);
}

/** Applies "hundred" and "million" to `first`, and reads the smaller groups that follow them. */
function withScales(cursor: Cursor, first: Term[]): Term[] {
  const finished: Term[] = [];
  let group = first;
  for (let scale = cursor.take('scale'); scale; scale = cursor.take('scale')) {
    group = scaled(group, scale.zeros);
    if (scale.zeros > 2 && !cursor.sees('scale')) finished.push(...group.splice(0));
    const listsAnother =
      cursor.sees('scale', 2)?.zeros === scale.zeros && (scale.zeros > 2 || !cursor.sees('scale', 3));
    if (cursor.sees('word', 1) && !listsAnother) cursor.take('and');
    const next = cursor.sees('word') && simple(cursor);
    if (next) group.push(next);
  }
  return [...finished, ...group];
}

/** Reads one number in digits, in words or in both. */
export function readNumber(cursor: Cursor): Term[] | undefined {
  const bindsTighter = cursor.seesInfix('divide', -1) || cursor.seesInfix('power', -1) || cursor.sees('unit', -1);
  const measure = startsUnit(cursor.peek(3)) && !bindsTighter ? properFraction(cursor) : undefined;
  if (measure) return [measure];

  // Elsewhere "a" is no number: "3 times a day" is not a product.
  const isOne =
    cursor.sees('scale', 1) ?? cursor.sees('part', 1) ?? (cursor.position === 0 && startsUnit(cursor.peek(1)));
  const first = (isOne && cursor.take('a')) || cursor.sees('part') ? term(1) : simple(cursor);
  if (!first) return undefined;
  const part = cursor.take('part');
  if (part) {
    cursor.take('a');
    return withScales(cursor, [{ ...first, divisor: part.divisor }]);
  }
  const fraction = addedFraction(cursor);
  return withScales(cursor, fraction ? [first, fraction] : [first]);
}
