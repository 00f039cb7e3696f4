import type { Line } from './lines';

const LIST_ITEM = /^([•◦▪‣●○■□]|[-–*] |\(?(\d{1,3}|[a-z])[.)] )/;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3000-\u303f\u30fc\uff00-\uff60]/u;
/** First halves that usually keep their hyphen. */
const COMPOUND = /^(self|well|non|half|cross|long|short|high|low|full|third|so|e|x)$/i;

/** The usual distance between lines, in font sizes. A low quartile, as the gaps between paragraphs are among them. */
function leadingOf(lines: Line[]): number {
  const steps = lines
    .flatMap((line, index) => {
      const above = lines[index - 1];
      return above?.size === line.size && !above.isRow ? [(above.y - line.y) / line.size] : [];
    })
    .filter((step) => step > 0.8 && step < 2.5)
    .sort((one, other) => one - other);
  return steps.length < 3 ? 1.4 : (steps[Math.floor(steps.length / 4)] ?? 1.4);
}

function startsBlock(above: Line, line: Line, leading: number): boolean {
  if (Math.abs(above.size - line.size) > Math.min(above.size, line.size) * 0.12) return true;
  if (above.isRow && line.isRow) return false;
  const step = (above.y - line.y) / line.size;
  // A sentence may run on into the next column.
  if (step < 0) return /[.!?:。]$/.test(above.text) || !/^\p{Ll}/u.test(line.text);
  const isIndented = line.left - above.left > line.size * 0.8 && /[.!?。”"]$/.test(above.text);
  return step > leading * 1.25 || (isIndented && !LIST_ITEM.test(above.text) && !LIST_ITEM.test(line.text));
}

/** Groups the lines of a page into paragraphs, lists, tables and headings. */
export function blocksOf(lines: Line[]): Line[][] {
  const leading = leadingOf(lines);
  const blocks: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    if (!above || startsBlock(above, line, leading)) blocks.push([line]);
    else blocks.at(-1)?.push(line);
  }
  return blocks;
}

/** `page` is the page's text in lower case, where the word may also stand unbroken. */
function hyphenIsABreak(above: string, below: string, page: string): boolean {
  const [, hyphenated, first] = /(-?)(\p{L}+).$/u.exec(above.slice(-40)) ?? [];
  const [, second, more] = /^(\p{Ll}+)(-?)/u.exec(below) ?? [];
  if (first === undefined || second === undefined || !/\p{Ll}$/u.test(first)) return false;
  if (page.includes(`${first}-${second}`.toLowerCase())) return false;
  return page.includes(`${first}${second}`.toLowerCase()) || (!hyphenated && !more && !COMPOUND.test(first));
}

/** Undoes the wrapping of lines, and keeps the breaks that the author made. */
export function blockText(block: Line[], page: string): string {
  const pieces = block.map((line, index) => {
    const { text } = line;
    const below = block[index + 1];
    if (!below) return text;
    if (line.isRow || below.isRow || LIST_ITEM.test(below.text)) return `${text}\n`;
    if (text.endsWith('\u00ad')) return text;
    if (/[\p{L}\p{N}][-\u2010]$/u.test(text.slice(-3))) {
      // As in "pre- and post-war".
      if (/^(and|or|und|oder) /.test(below.text)) return `${text} `;
      return hyphenIsABreak(text, below.text, page) ? text.slice(0, -1) : text;
    }
    const neighbours = block.slice(Math.max(0, index - 2), index + 3).filter(({ left }) => left < line.right);
    const room = Math.max(...neighbours.map(({ right }) => right)) - line.right;
    const nextWord = /^\S{0,30}/.exec(below.text)?.[0].length ?? 0;
    const isUnspaced = UNSPACED_SCRIPT.test(text.slice(-1)) && UNSPACED_SCRIPT.test(below.text.charAt(0));
    const wouldHaveFitted = room > line.size * ((isUnspaced ? 2 : nextWord * 0.6) + 2);
    if (wouldHaveFitted && !/^\p{Ll}/u.test(below.text)) return `${text}\n`;
    return isUnspaced ? text : `${text} `;
  });
  return pieces.join('');
}
