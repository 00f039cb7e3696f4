import type { ClockContext } from './clock-context';
import { findZone } from './find-zone';
import { firstMatch } from './first-match';
import { counted, wordTime } from './wording';

const DIFFERENCE = '(?:(?:what is )?(?:the )?time(?: ?zone)? difference|how many hours difference(?: is there)?)';

const readQuestion = firstMatch(
  `${DIFFERENCE} between (?<base>.+?) and (?<other>.+)`,
  `${DIFFERENCE} from (?<base>.+?) to (?<other>.+)`,
  `${DIFFERENCE} (?:with|to|in) (?<other>.+)`,
  'how (?:many hours|far) (?:ahead|behind) is (?<other>.+?)(?: (?:from|of|than) (?<base>.+))?',
  'how (?:many hours|far) (?:ahead of|behind) (?<base>.+) is (?<other>.+)',
  'how many hours is (?<other>.+) (?:ahead of|behind) (?<base>.+)',
);

/** How far the clocks of two places are apart now. */
export async function answerDifference(text: string, context: ClockContext): Promise<string | undefined> {
  const said = readQuestion(text);
  const base = said && (await findZone(said.base ?? 'here', context));
  const other = base && (await findZone(said.other ?? 'here', context));
  if (!other) return undefined;
  const [here, there] = [context.now.setZone(base.zone), context.now.setZone(other.zone)];
  const gap = Math.abs(there.offset - here.offset);
  if (gap === 0)
    return `There is no difference now: it is ${wordTime(here, context)} ${base.where} and ${other.where}.`;
  const length = [gap >= 60 && counted(Math.floor(gap / 60), 'hour'), gap % 60 > 0 && counted(gap % 60, 'minute')];
  const relation = `${length.filter(Boolean).join(' ')} ${there.offset > here.offset ? 'ahead of' : 'behind'}`;
  return `It is ${wordTime(there, context)} ${other.where}, ${relation} the ${wordTime(here, context)} ${base.where}.`;
}
