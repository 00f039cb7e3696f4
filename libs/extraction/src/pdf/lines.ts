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

/** In font sizes. */
const GAP = { word: 0.15, cell: 1.8 };

function placed({ str, transform: [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0], width }: Run): Line {
  const scale = Math.hypot(a, b) || 1;
  const left = (x * a + y * b) / scale;
  const size = Math.round((Math.abs(a * d - b * c) / scale) * 2) / 2;
  return { text: str, left, right: left + width, y: (y * a - x * b) / scale, size, isRow: false };
}

/** Keeps the order of drawing, which is the order of reading in nearly every file, columns included. */
export function linesOf(runs: Run[]): Line[] {
  const lines: Line[] = [];
  let [longest, spaced] = [0, false];
  for (const raw of runs) {
    if (raw.str.trim() === '') {
      spaced ||= raw.str !== '';
      continue;
    }
    const [run, line] = [placed(raw), lines.at(-1)];
    const size = Math.max(run.size, line?.size ?? 0);
    if (line && Math.abs(run.y - line.y) <= size * 0.6) {
      const gap = Math.max(run.left - line.right, line.left - run.right) / size;
      const isCell = gap > GAP.cell && !/^(\S|[\d.]{1,8}|\w\))$/.test(line.text);
      const isExponent = run.y - line.y > size * 0.2 && run.size < line.size && /^[-−+]?\d/.test(run.text);
      line.text += (isCell ? ' | ' : spaced || gap > GAP.word ? ' ' : isExponent ? '^' : '') + run.text;
      line.isRow ||= isCell;
      [line.left, line.right] = [Math.min(line.left, run.left), Math.max(line.right, run.right)];
      if (run.text.length > longest) [longest, line.size, line.y] = [run.text.length, run.size, run.y];
    } else {
      lines.push(run);
      longest = run.text.length;
    }
    spaced = false;
  }
  // Word draws its bullets from a symbol font, whose characters are private.
  return lines.map((line) => ({
    ...line,
    text: line.text
      .trim()
      .replace(/^[\uf000-\uf0ff] /, '• ')
      .replace(/ {2,}/g, ' '),
  }));
}
