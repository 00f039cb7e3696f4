import type { Message } from '../message';
import type { Frame } from '../resolve/frame';
import { isFirm, isHedge, type Piece } from './piece';
import { promote } from './promote';
import { scan } from './scan';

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
      before: plain.slice(Math.max(0, piece.start - 80), piece.start),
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
