import { rounded } from '../capacity/cpu-meter';

export interface Figure {
  measure: string;
  value: number;
  atMost?: number;
  atLeast?: number;
}

export function isMet({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return value <= atMost && value >= atLeast;
}

export function rowOf(figure: Figure): string {
  const { measure, value, atMost, atLeast } = figure;
  const target = atMost === undefined ? atLeast !== undefined && `at least ${atLeast}` : `at most ${atMost}`;
  const verdict = target ? `  ${isMet(figure) ? 'met' : 'MISSED'}: ${target}` : '';
  return `${measure.padEnd(76)}${String(rounded(value)).padStart(8)}${verdict}`;
}
