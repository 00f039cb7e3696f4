import { Doubt } from './doubt';
import { findPieces } from './grammar/find-pieces';
import { isCalendar, ofKind, type Piece } from './grammar/piece';
import { Message } from './message';
import type { DateContext, Reading } from './reading';
import { type Day, dayFrom } from './resolve/day';
import { type Frame, frameOf } from './resolve/frame';
import { resolveStretch } from './resolve/resolve-stretch';
import { settle } from './settle';

const WHICH_DATE = 'Which day and month is the birthday?';

const withoutYear = (day: Day): string => `-${day.toISODate().slice(4)}`;

function birthdayOf(pieces: Piece[], frame: Frame): string {
  const [doubt] = ofKind(pieces, 'doubt');
  if (doubt) throw new Doubt(doubt.question);
  const { today } = frame;
  const dated = pieces.map((piece) => {
    if (piece.kind !== 'date' || piece.year === undefined || !piece.shortYear) return piece;
    // Nobody is born in the future, so a two-digit year is the latest that has come.
    const year = 2000 + piece.year;
    const isAhead = (dayFrom(year, piece.month ?? 1, piece.day) ?? today) > today;
    return { ...piece, year: isAhead ? year - 100 : year, shortYear: false };
  });
  const stretch = resolveStretch(dated, frame);
  if (stretch?.unit !== 'day' || dated.some(({ lead }) => /^(?:before|after)$/.test(lead))) throw new Doubt(WHICH_DATE);
  if (dated.every((piece) => piece.kind === 'date' && piece.month === undefined)) throw new Doubt(WHICH_DATE);
  const hasYear = dated.some(
    (piece) =>
      ((piece.kind === 'date' || piece.kind === 'month') && piece.year !== undefined) ||
      (piece.kind === 'stretch' && /\d{4}/.test(piece.words)),
  );
  if (!hasYear) return withoutYear(stretch.from);
  if (stretch.from > today) throw new Doubt(`${stretch.from.toISODate()} is in the future. Which year were they born?`);
  return stretch.from.toISODate();
}

/** Reads a birthday as `YYYY-MM-DD`, or as `--MM-DD` when the text gives no year. */
export function readBirthday(text: string, context: DateContext): Reading<string> {
  const message = new Message(text);
  const frame = frameOf(context);
  const found = findPieces(message, frame).filter((piece) => isCalendar(piece) || piece.kind === 'doubt');
  // vCard's own form, which is month first in every locale.
  const match = /(?<![\w-])--(\d\d)-?(\d\d)\b/.exec(message.plain);
  const pieces: Piece[] = match
    ? [
        {
          kind: 'date',
          month: Number(match[1]),
          day: Number(match[2]),
          lead: '',
          words: match[0],
          start: match.index,
          end: match.index + match[0].length,
        },
      ]
    : found;
  return settle(message.without(pieces), () => (pieces.length === 0 ? undefined : birthdayOf(pieces, frame)));
}
