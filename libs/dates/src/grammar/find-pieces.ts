import type { Message } from '../message';
import type { Frame } from '../resolve/frame';
import { endsPhrase } from '../words/ends-phrase';
import { closesRange, isCalendar, type Piece } from './piece';
import { scan } from './scan';

/** A piece, and those that touch it. */
interface Surroundings {
  left: Piece | undefined;
  right: Piece | undefined;
  after: string;
  isWholeText: boolean;
}

const isFirm = (piece: Piece | undefined): boolean => piece !== undefined && !piece.weak;

const isHedge = ({ kind, words }: Piece): boolean => kind === 'doubt' && /^(?:soon|asap|some|recent|late)/.test(words);

function readNumber(
  piece: Extract<Piece, { kind: 'number' }>,
  { left, right, after, isWholeText }: Surroundings,
): Piece {
  const { value, lead, words, start, end } = piece;
  const place = { lead, words, start, end };
  const hour: Piece =
    value <= 24
      ? { ...place, kind: 'clock', hour: value, minute: 0, exact: value > 12 || words.startsWith('0') }
      : { ...place, kind: 'doubt', question: `What do you mean by "${words}"?` };
  const isJoined = (other: Piece): boolean => closesRange(other) || other.lead === 'and' || other.lead === 'or';
  const partner = right && isJoined(right) ? right : isJoined(piece) ? left : undefined;
  if (partner?.kind === 'date' && isFirm(partner) && lead !== 'at') return { ...place, kind: 'date', day: value };
  if (partner?.kind === 'clock' && isFirm(partner)) return hour;
  if (value <= 24 && /^(?:at|by|until|before|after|since)$/.test(lead) && (lead === 'at' || endsPhrase(after)))
    return hour;
  if (partner?.kind === 'number' && value <= 24 && /^(?:from|between)$/.test(lead)) return hour;
  if (isWholeText) return value <= 24 ? hour : piece;
  if (
    right?.part &&
    right.lead === '' &&
    !/^(?:for|of|in)$/.test(lead) &&
    (right.kind === 'part' || isFirm(left) || start === 0 || after.startsWith(','))
  )
    return hour;
  if (left?.kind === 'weekday' && lead === '' && value > 12 && value <= 31 && !partner)
    return { ...place, kind: 'date', day: value };
  if (right?.kind === 'zone') return hour;
  if (!isFirm(left) && !isFirm(right)) return piece;
  if (partner?.kind === 'number' || lead === 'about' || lead === 'from') return hour;
  // "Table for 4 tomorrow" counts people.
  if (/^(?:for|of|in)$/.test(lead) || (!isFirm(left) && right?.lead !== '')) return piece;
  if (left?.part && lead === '') return hour;
  return { ...place, kind: 'doubt', question: `What do you mean by "${words}"?`, aboutTime: left?.kind === 'day' };
}

/** Decides, by its neighbours, whether a weak piece is part of a date. */
function promote(piece: Piece, around: Surroundings): Piece {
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
    return isFirm(left) || (isFirm(right) && (right.lead === 'of' || piece.start === 0)) ? firm : piece;
  if (piece.kind === 'instant')
    return isWholeText || (right && closesRange(right)) || (closesRange(piece) && isFirm(left)) ? firm : piece;
  if (isHedge(piece)) return piece;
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

/** The pieces of a message that are about time. */
export function findPieces(message: Message, frame: Frame): Piece[] {
  const { plain } = message;
  const pieces = scan(message, frame);
  const touches = pieces.map((piece, index) => {
    const previous = pieces[index - 1];
    const [gap, conjunction] =
      (previous && /^[ ,(]*(?:(and|or|&) )?$/.exec(plain.slice(previous.end, piece.start))) ?? [];
    if (conjunction && piece.lead === '') piece.lead = conjunction === 'or' ? 'or' : 'and';
    // A dash with no date before it is only punctuation.
    if (gap === undefined && piece.lead === '-') piece.lead = '';
    return gap !== undefined;
  });
  const visit = (index: number): void => {
    const piece = pieces[index];
    if (!piece?.weak) return;
    const after = plain.slice(piece.end, piece.end + 40);
    pieces[index] = promote(piece, {
      left: touches[index] ? pieces[index - 1] : undefined,
      right: touches[index + 1] ? pieces[index + 1] : undefined,
      after,
      isWholeText: piece.start === 0 && /^[.?!]*$/.test(after),
    });
  };
  // Firmness spreads from either side, so the passes run both ways.
  const order = [...pieces.keys()];
  for (const index of [...order, ...order.toReversed(), ...order]) visit(index);
  const firm = pieces.filter(isFirm);
  if (firm.some(({ kind }) => kind !== 'length' && kind !== 'zone' && kind !== 'count')) return firm;
  // With nothing else to go on, "now", "soon" and "for June" are meant.
  const fallback = pieces.findLast(
    (piece) =>
      (piece.kind === 'instant' && piece.start > 0) ||
      isHedge(piece) ||
      (piece.kind === 'portion' && piece.words === 'later') ||
      (piece.kind === 'month' &&
        /^(?:for|from)$/.test(piece.lead) &&
        /\b(?:birthdays|meetings|appointments|entry|calendar|schedule|agenda|events|plans|planned|scheduled|entries|journal|have) $/.test(
          plain.slice(0, piece.start),
        )),
  );
  return pieces.filter(
    (piece) => piece === fallback || (isFirm(piece) && (fallback !== undefined || piece.kind === 'length')),
  );
}
