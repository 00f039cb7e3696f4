import { type DateContext, readWhen } from '@edgeai/dates';
import { DateTime } from 'luxon';
import type { ClockContext } from './clock-context';

/** A day is held as its midnight in UTC, where all days are equally long. */
export type DayReading = { day: DateTime } | { question: string } | undefined;

export const dayOf = ({ year, month, day }: DateTime): DateTime => DateTime.utc(year, month, day);

export const daysBetween = (from: DateTime, to: DateTime): number => to.diff(from, 'days').days;

const COUNTED = /^(?:in )?(\d{1,5}) (day|week|month|year)s?(?: (from|after|before) (.+)| (ago))?$/i;
/** The date grammar reads appointments, so it takes only years near the present. */
const FAR_YEAR = /\b(?:1[6-9]|2[1-9])\d\d\b/;
const NEAR_YEARS = Array.from({ length: 28 }, (_, index) => 2020 + index);

/** Reads the date in a near year that has the same calendar. Easter alone would differ. */
function readFar(phrase: string, year: number, context: ClockContext): DayReading {
  const { weekday, daysInYear } = DateTime.utc(year);
  const twin = NEAR_YEARS.map((near) => DateTime.utc(near)).find(
    (near) => near.weekday === weekday && near.daysInYear === daysInYear,
  );
  if (!twin || /easter|good friday/i.test(phrase)) return undefined;
  const reading = readDay(phrase.replace(FAR_YEAR, String(twin.year)), context, 'future');
  if (!reading) return undefined;
  if ('question' in reading) return { question: reading.question.replaceAll(String(twin.year), String(year)) };
  return { day: reading.day.plus({ years: year - twin.year }) };
}

function readCounted(
  [, count, unit = '', link, origin = 'today', ago]: RegExpExecArray,
  context: ClockContext,
  prefer: DateContext['prefer'],
): DayReading {
  const start = readDay(origin, context, prefer);
  if (!start || 'question' in start) return start;
  const sign = ago !== undefined || link?.toLowerCase() === 'before' ? -1 : 1;
  return { day: start.day.plus({ [unit.toLowerCase()]: sign * Number(count) }) };
}

/** Reads a phrase that is one day and nothing else. */
export function readDay(words: string, context: ClockContext, prefer: DateContext['prefer']): DayReading {
  const { now } = context;
  const phrase = words
    .replace(/^(?:the )?new year'?s?$/i, "new year's day")
    .replace(
      /,? (?:in |of )?(this|next|last) year$/i,
      (_, which: string) => ` ${now.year + ['last', 'this', 'next'].indexOf(which.toLowerCase()) - 1}`,
    );
  if (/^(?:now|today)$/i.test(phrase)) return { day: dayOf(now) };
  if (/^the end of (?:the|this) (?:year|month)$/i.test(words))
    return { day: dayOf(now.endOf(/year/i.test(words) ? 'year' : 'month')) };
  const count = COUNTED.exec(phrase);
  if (count) return readCounted(count, context, prefer);

  const farYear = FAR_YEAR.exec(phrase)?.[0];
  if (farYear !== undefined) return readFar(phrase, Number(farYear), context);

  const reading = readWhen(phrase, { ...context, prefer });
  if (reading.status === 'none' || reading.rest !== '') return undefined;
  if (reading.status === 'unclear') return { question: reading.question };
  const { start, end, hasDate, recurrence } = reading.value;
  return hasDate && !end && recurrence === undefined ? { day: dayOf(start) } : undefined;
}
