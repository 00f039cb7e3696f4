export { calculate } from './calculate';
export { answerClock } from './clock/answer-clock';
export { describeDate } from './clock/describe-date';
export { timeIn } from './clock/time-in';
export { answerArithmetic } from './requests/answer-arithmetic';
