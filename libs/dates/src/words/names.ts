export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export const MONTH = `(?:${MONTHS.join('|').toLowerCase()}|febuary|(?:jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)(?:\\.(?= ?\\d))?)`;
export const FULL_WEEKDAY = `(?:${WEEKDAYS.join('|').toLowerCase()}|wedn?sday|wensday)`;
export const WEEKDAY = `(?:${FULL_WEEKDAY}|(?:mon|tues?|weds?|thu(?:rs?)?|fri|sat|sun)(?:\\.(?=,| ?\\d| at | ${MONTH}))?)`;

/** Months that are also given names. */
export const NAME_LIKE_MONTH = /^(?:jan|april|may|june?|august|mar)$/;

const positionIn = (names: string[], word: string): number =>
  names.findIndex((name) => name.toLowerCase().startsWith(word)) + 1;

/** 1 for January. */
export const monthOf = (word: string): number => positionIn(MONTHS, word.slice(0, 3));
/** 1 for Monday. */
export const weekdayOf = (word: string): number => positionIn(WEEKDAYS, word.slice(0, 2));
export const monthName = (month: number): string => MONTHS[month - 1] ?? '';
export const weekdayName = (weekday: number): string => WEEKDAYS[weekday - 1] ?? '';
