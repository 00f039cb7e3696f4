import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export interface LimitRow {
  area: string;
  what: string;
  figure: number;
  /** The HTTP status past the limit, where the row names one. */
  status: string | undefined;
}

/** Tries input of this size. Gives nothing when it is accepted, and otherwise gives or throws the refusal. */
type Attempt = (size: number) => unknown;

export interface LimitCase {
  refusal: RegExp;
  attempts: Attempt | Attempt[];
  /** For a size that cannot be hit exactly: how far under and over the figure to go. */
  slack?: number;
}

const UNITS: Record<string, number> = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };

export function limitRows(): LimitRow[] {
  const lines = readFileSync('docs/limits.md', 'utf8').split('\n');
  const rows = lines.filter((line) => line.startsWith('|')).slice(2);
  return rows.map((row) => {
    const [, area = '', what = '', limit = '', past = ''] = row.split('|').map((cell) => cell.trim());
    const [digits = '', unit = ''] = limit.split(' ');
    const figure = Number(digits.replaceAll(',', '')) * (UNITS[unit] ?? 1);
    assert(figure > 0, `The limit of "${what}" does not begin with a figure`);
    return { area, what, figure, status: /^\d{3}$/.exec(past)?.[0] };
  });
}

async function refusalOf(attempt: Attempt, size: number): Promise<string | undefined> {
  try {
    const outcome = await attempt(size);
    return typeof outcome === 'string' ? outcome : undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

async function check({ figure, status }: LimitRow, { refusal, attempts, slack = 0 }: LimitCase): Promise<void> {
  for (const attempt of [attempts].flat()) {
    assert.equal(await refusalOf(attempt, figure - slack), undefined);
    const past = (await refusalOf(attempt, figure + Math.max(slack, 1))) ?? 'It was accepted.';
    assert.match(past, refusal);
    if (status !== undefined) assert.equal(past.slice(0, 3), status);
  }
}

/** Names and bodies of the tests of one area of docs/limits.md. The figures come from there, so they cannot drift. */
export function limitTests(area: string, cases: Record<string, LimitCase>): [string, () => Promise<void>][] {
  const rows = limitRows().filter((row) => row.area === area);
  assert.deepEqual(Object.keys(cases).sort(), rows.map(({ what }) => what).sort());
  return rows.map((row) => [`${area}: ${row.what}`, () => check(row, cases[row.what] as LimitCase)]);
}
