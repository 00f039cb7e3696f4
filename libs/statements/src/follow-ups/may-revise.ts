import type { MessageReading } from '../read-message';
import { plainWords } from '../text/tokens';
import { CHANGE_CUE } from '../words/change';
import { ACHIEVEMENT, BROKEN_HABIT, DISPOSAL, FAREWELL, PET_LOSS, RECOVERY, WITHDRAWAL } from '../words/endings';
import { within } from '../words/word-list';
import { opensWithPronoun } from './resolved';

const READ_CHARACTERS = 600;
const LIFE_EVENT =
  'married|engaged|divorced|separated|parted|eloped|knot|baby|birth(?:day)?|sober|teetotal|\\w+-free|after all|have not|called it a day|lost|make (?:it|that)';
const CUE = within(
  [CHANGE_CUE, FAREWELL, WITHDRAWAL, ACHIEVEMENT, BROKEN_HABIT, DISPOSAL, PET_LOSS, RECOVERY, LIFE_EVENT].join('|'),
);
const ONLY_ASKS = /^[^.,;:!\n]*\?$/;

/** False for most messages, which then cost no reading of the conversation before them. */
export function mayRevise(message: string, { statements, retractions }: MessageReading): boolean {
  if (ONLY_ASKS.test(message)) return false;
  return (
    retractions.length > 0 ||
    statements.some(({ category }) => category === 'relationship') ||
    opensWithPronoun(message) ||
    CUE.test(plainWords(message.slice(0, READ_CHARACTERS)))
  );
}
