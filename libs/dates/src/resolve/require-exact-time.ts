import { Doubt } from '../doubt';
import { ofKind, type Piece } from '../grammar/piece';
import { partIn } from './resolve-times';

/** Raises the doubt of words that make a time of day vague: "in the afternoon", "after 3", "first thing". */
export function requireExactTime(pieces: readonly Piece[], hasClock: boolean): void {
  const [vague] = ofKind(pieces, 'doubt');
  if (vague) throw new Doubt(vague.question);
  const bound = ofKind(pieces, 'clock').some(
    ({ lead }, index) => /^(?:before|after|except)$/.test(lead) || (index === 0 && lead === 'until'),
  );
  const part = partIn(pieces);
  if (
    bound ||
    (!hasClock &&
      ofKind(pieces, 'portion').some(({ portion }) => portion !== 'week' && portion !== 'weekend') &&
      !pieces.some(({ kind }) => kind === 'stretch' || kind === 'month'))
  )
    throw new Doubt('What time exactly?');
  if (part && !hasClock)
    throw new Doubt(part === 'night' || part === 'lunchtime' ? `What time at ${part}?` : `What time in the ${part}?`);
}
