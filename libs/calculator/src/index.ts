export { calculate, type Calculation } from './calculate';
export { answerClock } from './clock/answer-clock';
export type { ClockContext } from './clock/clock-context';
export { describeDate } from './clock/describe-date';
export { timeIn } from './clock/time-in';
export { answerArithmetic } from './requests/answer-arithmetic';
