import { fold } from '@edgeai/schemas';
import type { Retraction, Statement } from '../statement';

const OF_THE_NEW = /\b(?:now|new|these days)\b/i;
const OTHER_PARTY = /\bwith (?!him\b|her\b|them\b)(.+)/i;

/** Whether a message names someone only to tell of their going: "my boyfriend Luis cheated, so I broke up with him". */
export function isOutlived({ meaning, quote }: Statement, retractions: Retraction[], message: string): boolean {
  if (meaning === undefined || !/^(?!me\/).+\/name$/.test(meaning.slot)) return false;
  const end = message.indexOf(quote) + quote.length;
  return retractions.some(
    (ending) =>
      ending.slot === meaning.slot &&
      message.lastIndexOf(ending.quote) + ending.quote.length > end &&
      (ending.value === undefined
        ? !OF_THE_NEW.test(quote) && fold(OTHER_PARTY.exec(ending.quote)?.[1] ?? meaning.value).includes(meaning.value)
        : ending.value === meaning.value),
  );
}
