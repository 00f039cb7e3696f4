import { type Day, onOrAfter, onOrBefore } from '../resolve/day';
import { weekdayOf } from '../words/names';
import { NUMBER_WORD, numberOf } from '../words/numbers';
import { type Rule, rule } from './rule';

const COUNT = `(\\d{1,3}|${NUMBER_WORD})`;
const WORKING_DAYS = '(?:business|working|work) ?days?';
const FRIDAY = 5;

/** Monday to Friday. Public holidays are not left out. */
function workingDaysAfter(today: Day, count: number): Day {
  let day = today;
  for (let left = count; left > 0; left -= day.weekday <= FRIDAY ? 1 : 0) day = day.plus({ days: 1 });
  return day;
}

/** Days reached by counting only some days. */
export const countedDayRules: Rule[] = [
  rule(
    `(?:in|after) ${COUNT} ${WORKING_DAYS}|${COUNT} ${WORKING_DAYS} from (?:now|today)`,
    ([led, trailed], { frame }) => ({
      kind: 'day',
      day: workingDaysAfter(frame.today, numberOf(led ?? trailed ?? '')),
    }),
  ),
  rule(
    `${COUNT} ((?:mon|tues|wednes|thurs|fri|satur|sun)day)s (?:from (?:now|today)|later|(ago))`,
    ([count = '', name = '', ago], { frame: { today } }) => {
      const [weeks, weekday] = [numberOf(count) - 1, weekdayOf(name)];
      const day = ago
        ? onOrBefore(today.minus({ days: 1 }), weekday).minus({ weeks })
        : onOrAfter(today.plus({ days: 1 }), weekday).plus({ weeks });
      return { kind: 'day', day };
    },
  ),
];
