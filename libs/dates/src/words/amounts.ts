import { Duration } from 'luxon';
import { NUMBER, numberOf } from './numbers';

type Unit = 'seconds' | 'minutes' | 'hours' | 'days' | 'months' | 'years' | 'weeks';

const UNIT = '(?:seconds|secs?|minutes?|mins?|hours?|hrs?|days?|nights|weeks?|wks?|fortnights?|months?|years?|yrs?)';
const COUNT = `(?:\\d{1,3}\\.\\d{1,2}|(?:\\d )?[13]/[24](?: an)?|(?:a |one |three )?quarters? (?:of )?an|a quarter|(?:a )?half(?: an?)?|(?:a )?couple(?: of)?|(?:${NUMBER}|an?)(?: and a half)?)`;
const TERM = `(?:${COUNT}[ -](?:more )?${UNIT}\\b(?: and a half\\b)?|\\d{1,3}(?:\\.\\d{1,2})?(?:${UNIT}|[hmdw])(?![a-z]))`;
const TERMS = new RegExp(TERM, 'g');
const PARTS = new RegExp(`^(.+?)[ -]?(?:more )?(${UNIT}|(?<=\\d)[hmdw])( and a half)?$`);

/** A length of time: "45 minutes", "an hour and a half", "1h30m". */
export const AMOUNT = `${TERM}(?:(?:,? and |, | )?${TERM}){0,2}`;

/** Half a day is not twelve hours to everyone, but the other fractions have one everyday meaning. */
const FRACTIONS: Record<Unit, [Unit, number]> = {
  years: ['months', 12],
  months: ['days', 30],
  weeks: ['days', 7],
  days: ['hours', 24],
  hours: ['minutes', 60],
  minutes: ['seconds', 60],
  seconds: ['seconds', 1],
};

function countOf(text: string): number {
  const [, whole = '0', above, below] = /^(?:(\d) )?(\d)\/(\d)/.exec(text) ?? [];
  if (above) return Number(whole) + Number(above) / Number(below);
  if (text.endsWith(' and a half')) return countOf(text.slice(0, -' and a half'.length)) + 0.5;
  if (text.includes('quarter')) return text.startsWith('three') ? 0.75 : 0.25;
  if (text.includes('half')) return 0.5;
  if (text.includes('couple')) return 2;
  return /^an?$/.test(text) ? 1 : numberOf(text);
}

function unitOf(word: string): Unit {
  if (word.startsWith('mo')) return 'months';
  const byInitial: Partial<Record<string, Unit>> = {
    s: 'seconds',
    m: 'minutes',
    h: 'hours',
    w: 'weeks',
    f: 'weeks',
    y: 'years',
  };
  return byInitial[word.charAt(0)] ?? 'days';
}

/** The duration of a text that matches `AMOUNT`, in whole units. */
export function amountOf(text: string): Duration<true> {
  const totals: Partial<Record<Unit, number>> = {};
  const add = (unit: Unit, count: number): void => {
    if (count > 0) totals[unit] = (totals[unit] ?? 0) + count;
  };
  for (const [term] of text.matchAll(TERMS)) {
    const [, said = '', word = '', half] = PARTS.exec(term) ?? [];
    const count = (countOf(said) + (half ? 0.5 : 0)) * (word.startsWith('f') ? 2 : 1);
    const [smaller, ratio] = FRACTIONS[unitOf(word)];
    add(unitOf(word), Math.floor(count));
    add(smaller, Math.round((count % 1) * ratio));
  }
  return Duration.fromObject(totals);
}

/** Whether a duration needs a clock, and not only a calendar. */
export const isTimed = ({ hours, minutes, seconds }: Duration<true>): boolean =>
  hours !== 0 || minutes !== 0 || seconds !== 0;
