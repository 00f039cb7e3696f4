/** How good a place a span's end is for a chunk to end. */
export const BREAKS = { word: 0, sentence: 1, paragraph: 2 } as const;

/** A stretch of a text that no chunk divides. */
export interface Span {
  start: number;
  end: number;
  break: number;
}

const LONGEST_SPAN = 240;
const BOUNDARY = /(?<=[.!?…]["'”’)\]]?)\s+|(?<=[。！？])\s*|\n\s*/g;

/** Two spans that meet at the space nearest before `at`, or between two characters where there is none. */
export function divided(text: string, span: Span, at: number): [Span, Span] {
  const space = span.start + text.slice(span.start, at + 1).lastIndexOf(' ');
  const atSpace = space > (span.start + at) / 2;
  const cut = atSpace ? space : at + Number(/[\udc00-\udfff]/.test(text.charAt(at)));
  return [
    { start: span.start, end: cut, break: BREAKS.word },
    { ...span, start: cut + Number(atSpace) },
  ];
}

/** The sentences and lines of a text, long ones in several pieces. */
export function spansOf(text: string): Span[] {
  const spans: Span[] = [];
  const add = (whole: Span): void => {
    let rest = whole;
    while (rest.end - rest.start > LONGEST_SPAN) {
      const [first, others] = divided(text, rest, rest.start + Math.min(LONGEST_SPAN, (rest.end - rest.start) >> 1));
      spans.push(first);
      rest = others;
    }
    spans.push(rest);
  };
  let start = text.length - text.trimStart().length;
  for (const { index, 0: gap } of text.matchAll(BOUNDARY)) {
    if (index > start) {
      add({ start, end: index, break: gap.indexOf('\n') < gap.lastIndexOf('\n') ? BREAKS.paragraph : BREAKS.sentence });
    }
    start = Math.max(start, index + gap.length);
  }
  add({ start, end: text.trimEnd().length, break: BREAKS.paragraph });
  return spans.filter((span) => text.slice(span.start, span.end).trim() !== '');
}
