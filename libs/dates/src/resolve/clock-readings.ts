import type { Clock, PartOfDay } from '../grammar/piece';

export const HOUR = 3600;

/** Words that tell which twelve hours are meant, each with the first of those hours. */
const CUES: [RegExp, number | undefined][] = [
  [/\b(?:breakfast|wake|waking|get up|sunrise|morning)\b/, 2],
  [/\b(?:brunch)\b/, 7],
  [/\b(?:lunch|luncheon)\b/, 9],
  [
    /\b(?:dinner|supper|drinks?|beers?|cocktails?|party|concert|gig|movies?|cinema|theat(?:re|er)|pub|bar|happy hour|evening|night|bed|bedtime)\b/,
    12,
  ],
  [/\b(?:flight|fly|flying|train|bus|ferry|taxi|airport|alarm|shift|pills?|meds|medicine|medication)\b/, undefined],
];
const WORKING_DAY =
  /\b(?:meeting|call with|stand-?up|sync|interview|dentist|doctor|appointment|school|work|coffee|review|1:1)\b/;
const FIRST_HOUR: Record<PartOfDay, number> = { morning: 1, lunchtime: 9, afternoon: 12, evening: 12, night: 17 };

/**
 * The times a clock may mean, in seconds after midnight: one, or the am and the pm reading when that is open.
 * The small hours of a night are past 24 hours, since they fall on the next date.
 */
export function clockReadings(clock: Clock, part: PartOfDay | undefined, text: string): number[] {
  const at = (hour: number): number => hour * HOUR + clock.minute * 60 + (clock.second ?? 0);
  const from = (first: number): number[] => [at(first + ((((clock.hour - first) % 12) + 12) % 12))];
  if (clock.exact) return [at(part === 'night' && clock.hour < 6 ? clock.hour + 24 : clock.hour)];
  if (part === 'morning' && clock.hour === 12) return [at(0)];
  if (part) return from(FIRST_HOUR[part]);
  if (clock.hour === 12) return [at(12)];
  const both = [at(clock.hour), at(clock.hour + 12)];
  const cue = CUES.find(([words]) => words.test(text));
  if (cue) {
    if (cue[1] !== undefined) return from(cue[1]);
    return clock.hour <= 3 ? from(12) : both;
  }
  if (clock.hour === 7 || (clock.hour === 8 && !WORKING_DAY.test(text))) return both;
  return from(8);
}

/** The hours of each part of the day. */
export const PART_HOURS: Record<PartOfDay, readonly [number, number]> = {
  morning: [0, 12],
  lunchtime: [12, 14],
  afternoon: [12, 17],
  evening: [17, 24],
  night: [17, 24],
};
