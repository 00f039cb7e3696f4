import { Doubt } from '../doubt';
import { closesRange, isCalendar, ofKind, type Piece, type Stretch } from '../grammar/piece';
import type { Frame } from './frame';
import { resolveStretch } from './resolve-stretch';

export interface Range {
  left: Piece[];
  /** Empty when the pieces name one moment. */
  right: Piece[];
}

const isTime = ({ kind }: Piece): boolean => kind === 'clock' || kind === 'instant';

/** Divides the pieces where a range turns from its start to its end. */
export function splitRange(pieces: Piece[]): Range {
  const turns = pieces.filter((piece, index) => {
    const earlier = pieces.slice(0, index);
    if (piece.lead === 'and') return earlier.some(({ lead }) => lead === 'between');
    if (index === 0 || !closesRange(piece)) return false;
    if (piece.lead !== '-') return true;
    // A dash also sets a time off from its day, and a date from its weekday.
    if (isTime(piece)) return earlier.some(isTime);
    const isSameDay = piece.kind === 'date' && !earlier.some(({ kind }) => kind === 'date');
    return isCalendar(piece) && !isSameDay && earlier.some(isCalendar);
  });
  const [turn, another] = turns;
  if (another) throw new Doubt('When does it start, and when does it end?');
  const position = turn ? pieces.indexOf(turn) : pieces.length;
  return { left: pieces.slice(0, position), right: pieces.slice(position) };
}

/** How much a side says about its place in the calendar. The other side is counted from the one that says more. */
function precision(pieces: Piece[]): number {
  const [date] = ofKind(pieces, 'date');
  if (date?.year ?? ofKind(pieces, 'month')[0]?.year) return 3;
  if (pieces.some(({ kind }) => kind === 'stretch')) return 3;
  return date?.month ? 2 : 1;
}

/** The days at which a range starts and ends. */
export function resolveEnds(range: Range, frame: Frame): [Stretch | undefined, Stretch | undefined] {
  const { left } = range;
  // In "March 3-5, 2027" the month is on one side and the year on the other.
  const month = ofKind(range.right, 'stretch')[0]?.stretch.unit === 'year' ? ofKind(left, 'date')[0]?.month : undefined;
  const right = range.right.map((piece) => (piece.kind === 'date' ? { ...piece, month: piece.month ?? month } : piece));
  const isLoose = (side: Piece[]): boolean => !side.some(({ kind }) => kind === 'day' || kind === 'offset');
  const sharesMonth = ofKind(left, 'date').length > 0 || (precision(right) === 3 && isLoose(left));
  if (sharesMonth && precision(right) > precision(left)) {
    const last = resolveStretch(right, frame);
    return [resolveStretch(left, { ...frame, today: last?.from ?? frame.today, prefer: 'past' }), last];
  }
  const first = resolveStretch(left, frame);
  const last = resolveStretch(right, first ? { ...frame, today: first.from, prefer: 'future' } : frame);
  if (first && last && last.to <= first.from) throw new Doubt('That ends before it starts. Which dates do you mean?');
  return [first, last];
}
