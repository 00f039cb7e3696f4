import type { DateContext } from '@edgeai/dates';

export type ClockContext = Pick<DateContext, 'now' | 'locale'>;
