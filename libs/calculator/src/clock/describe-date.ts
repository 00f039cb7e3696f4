import type { DateTime } from 'luxon';
import { refusal } from '../refusal';
import type { ClockContext } from './clock-context';
import { dayOf, daysBetween, readDay } from './read-day';
import { counted, wordDate } from './wording';

export function wordDay(day: DateTime, context: ClockContext): string {
  const days = daysBetween(dayOf(context.now), day);
  const date = wordDate(day, context);
  if (days === 0) return `Today is ${date}.`;
  return days > 0
    ? `That is ${date}, ${counted(days, 'day')} from today.`
    : `That was ${date}, ${counted(-days, 'day')} ago.`;
}

/** The weekday and date that a phrase means, and how far that is from today. */
export function describeDate(phrase: string, context: ClockContext): string {
  const reading = phrase.length > 200 ? undefined : readDay(phrase.trim(), context, 'future');
  if (!reading) throw refusal('I cannot read that as one day. Write it like "4 July 2030" or "in 45 days".');
  if ('question' in reading) throw refusal(reading.question);
  return wordDay(reading.day, context);
}
