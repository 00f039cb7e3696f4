/** A run of text as PDF.js reports it. */
export interface Run {
  str: string;
  transform: number[];
  width: number;
}

/** Measured along the text's own direction, so that a rotated page reads like any other. `y` grows upwards. */
export interface Line {
  text: string;
  left: number;
  right: number;
  y: number;
  /** The font size of its longest run. */
  size: number;
  /** Whether it has gaps as wide as those between the cells of a table. */
  isRow: boolean;
}

type Piece = Line & { afterSpace: boolean };

/** In font sizes. */
const GAP = { word: 0.15, cell: 1.5 };
const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\ufb1d-\ufdff\ufe70-\ufefc]/;
const ITEM_LABEL = /^([^\p{L}\p{N}]|\d[\d.]{0,6}\.|\w[.)])$/u;
const DOT_LEADER = / ?(?:\. ?){6,}/;

function placed({ str, transform: [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0], width }: Run): Line {
  const scale = Math.hypot(a, b) || 1;
  const left = (x * a + y * b) / scale;
  const size = Math.round((Math.abs(a * d - b * c) / scale) * 2) / 2;
  return { text: str, left, right: left + width, y: (y * a - x * b) / scale, size, isRow: false };
}

function tidied(line: Line): Line {
  // Word draws its bullets from a symbol font, whose characters are private.
  const text = line.text
    .trim()
    .replace(/^[\uf000-\uf0ff] /, '• ')
    .replace(/ {2,}/g, ' ');
  const cells = text.split(DOT_LEADER);
  return { ...line, text: cells.join(' | '), isRow: line.isRow || cells.length > 1 };
}

/** Some writers draw Arabic and Hebrew from the left, a letter at a time. Numbers and Latin words keep their order. */
function inReadingOrder(pieces: Piece[]): Piece[] {
  const text = pieces.map((piece) => piece.text).join('');
  if (!RIGHT_TO_LEFT.test(text) || text.split(RIGHT_TO_LEFT).length <= text.split(/[a-z]/i).length) return pieces;
  const groups: Piece[][] = [];
  let afterLatin = false;
  for (const piece of pieces.toSorted((one, other) => one.left - other.left)) {
    const isLatin = !RIGHT_TO_LEFT.test(piece.text);
    if (isLatin && afterLatin) groups.at(-1)?.push(piece);
    else groups.push([piece]);
    afterLatin = isLatin;
  }
  return groups.reverse().flatMap((group) => group.map((piece) => ({ ...piece, afterSpace: false })));
}

function joined(pieces: Piece[]): Line {
  const { size, y } = pieces.reduce((longest, piece) => (piece.text.length > longest.text.length ? piece : longest));
  const line: Line = { text: '', left: Infinity, right: -Infinity, y, size, isRow: false };
  let last: Piece | undefined;
  for (const piece of inReadingOrder(pieces)) {
    if (last) {
      const gap = Math.max(piece.left - last.right, last.left - piece.right) / size;
      const isCell = gap > GAP.cell && !(last === pieces[0] && ITEM_LABEL.test(last.text));
      const isExponent = piece.y - y > size * 0.2 && piece.size < size && /^[-−+]?\d/.test(piece.text);
      line.text += isCell ? ' | ' : piece.afterSpace || gap > GAP.word ? ' ' : isExponent ? '^' : '';
      line.isRow ||= isCell;
    }
    line.text += piece.text;
    last = piece;
    [line.left, line.right] = [Math.min(line.left, piece.left), Math.max(line.right, piece.right)];
  }
  return line;
}

/** Keeps the order of drawing, which is the order of reading in nearly every file, columns included. */
export function linesOf(runs: Run[]): Line[] {
  const lines: Piece[][] = [];
  for (const [index, run] of runs.entries()) {
    if (run.str.trim() === '') continue;
    const piece = { ...placed(run), afterSpace: runs[index - 1]?.str === ' ' };
    const last = lines.at(-1)?.at(-1);
    if (last && Math.abs(piece.y - last.y) <= Math.max(piece.size, last.size) * 0.6) lines.at(-1)?.push(piece);
    else lines.push([piece]);
  }
  return lines.map((pieces) => tidied(joined(pieces)));
}
