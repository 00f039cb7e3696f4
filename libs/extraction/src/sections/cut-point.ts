/** A paragraph, a line, a sentence, a word. */
const BOUNDARIES = [['\n\n'], ['\n'], ['. ', '? ', '! ', '。', '？', '！', '। '], [' ', '\t']];

/** Where to end the first piece of a text that is longer than `maximum`. */
export function cutPoint(text: string, maximum: number): number {
  const window = text.slice(0, maximum);
  for (const marks of BOUNDARIES) {
    const ends = marks.filter((mark) => window.includes(mark)).map((mark) => window.lastIndexOf(mark) + mark.length);
    if (ends.length > 0) return Math.max(...ends);
  }
  return /[\ud800-\udbff]/.test(window.slice(-1)) ? maximum - 1 : maximum;
}
