import { endsPhrase } from '../words/ends-phrase';
import { closesRange, isCalendar, isFirm, isHedge, type Piece, type Surroundings } from './piece';
import { readNumber } from './read-number';

/** Decides, by its neighbours, whether a weak piece is part of a date. */
export function promote(piece: Piece, around: Surroundings): Piece {
  const { left, right, isWholeText } = around;
  if (piece.kind === 'number') return readNumber(piece, around);
  const firm = { ...piece, weak: false };
  const leadsCalendar =
    right !== undefined && isCalendar(right) && (isFirm(right) || right.kind === 'month' || right.kind === 'date');
  if (piece.kind === 'portion' || piece.kind === 'nth') {
    const trails =
      piece.kind === 'portion' && isFirm(left) && /^(?:early|late)$/.test(piece.words) && endsPhrase(around.after);
    return leadsCalendar || trails || (piece.kind === 'nth' && right?.kind === 'repeat') ? firm : piece;
  }
  if (piece.kind === 'repeat') return leadsCalendar ? firm : piece;
  // In "movie night on Friday" the night is the title.
  if (piece.kind === 'part')
    return isFirm(left) || (isFirm(right) && (right?.lead === 'of' || piece.start === 0)) ? firm : piece;
  if (piece.kind === 'instant')
    return isWholeText || (right && closesRange(right)) || (closesRange(piece) && isFirm(left)) ? firm : piece;
  if (isHedge(piece)) return piece;
  // In "plan the week tomorrow" and "watch 2001 tomorrow" the first words end a title.
  if (
    !isFirm(left) &&
    right?.kind === 'day' &&
    (piece.kind === 'stretch' || (piece.kind === 'doubt' && piece.words.startsWith('the ')))
  )
    return piece;
  // After a date, stray figures are probably its time. Before one they end a title: "Physics 101 tomorrow".
  if (piece.kind === 'doubt' && /^\d/.test(piece.words))
    return (isFirm(left) && piece.lead !== 'for') ||
      (isFirm(right) && right?.lead === '' && /^\d\d?[./]/.test(piece.words))
      ? firm
      : piece;
  if (
    piece.kind === 'month' &&
    !isFirm(left) &&
    right?.kind !== 'date' &&
    right?.kind !== 'stretch' &&
    !(right?.kind === 'month' && closesRange(right))
  )
    return piece;
  const isPair =
    (right?.kind === piece.kind && closesRange(right) && (piece.kind === 'weekday' || piece.lead !== '')) ||
    (piece.kind === 'weekday' && right?.kind === 'date');
  const beforeHour = piece.kind === 'weekday' && right?.kind === 'number' && right.lead === 'at';
  return isFirm(left) || isFirm(right) || isPair || beforeHour || isWholeText ? firm : piece;
}
