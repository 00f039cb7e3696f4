import { raised, type Units } from '../units/unit';
import type { Cursor } from './cursor';
import { startsUnit } from './settle-meanings';

/** The 2 of "m²" and "m^2" belongs to the unit, and not to the number before it. */
function trailingPower(cursor: Cursor): number {
  const name = cursor.sees('postfix')?.name;
  const digits = cursor.seesInfix('power') ? cursor.sees('number', 1)?.digits : undefined;
  if (name === 'square' || name === 'cube') {
    cursor.position++;
    return name === 'square' ? 2 : 3;
  }
  if (digits !== '2' && digits !== '3') return 1;
  cursor.position += 2;
  return Number(digits);
}

function readOne(cursor: Cursor): Units | undefined {
  if (!cursor.sees('unit') && !(startsUnit(cursor.peek()) && cursor.sees('unit', 1))) return undefined;
  const power = cursor.take('square') ? 2 : cursor.take('cubic') ? 3 : 1;
  const units = cursor.take('unit')?.units;
  return units && raised(units, power * trailingPower(cursor));
}

/** Reads "per hour", "an hour" or "/h". */
export function readRate(cursor: Cursor): Units {
  const start = cursor.position;
  if (!cursor.sees('per') && !cursor.sees('a') && !cursor.seesInfix('divide')) return [];
  cursor.position++;
  // In "10 / $2" the sign starts the next number.
  const units = cursor.sees('number', 1) ? undefined : readOne(cursor);
  if (!units) cursor.position = start;
  return raised(units ?? [], -1);
}

/** Reads "km", "square feet" or "miles per hour". */
export function readUnits(cursor: Cursor): Units | undefined {
  const units = readOne(cursor);
  return units && [...units, ...readRate(cursor)];
}
