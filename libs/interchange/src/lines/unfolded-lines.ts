/** Far above any field's limit. Only a photo or an attachment is longer, and those are dropped. */
const MAX_LINE_LENGTH = 300_000;
const QUOTED_PRINTABLE = /^[^:]*;[^:]*QUOTED-PRINTABLE[^:]*:/i;

/**
 * Gives one value for each line of the file, so that the caller can pause anywhere: a content line when one is
 * complete, and otherwise undefined.
 */
export function* unfoldedLines(text: string): Generator<{ text: string; line: number } | undefined> {
  // iOS ends lines with two carriage returns and a line feed.
  const lineEnd = /\r{0,2}\n|\r|$/g;
  // Spaces after the first line show that an editor padded them all, and padding must not end up inside a fold.
  const padding = /^\s*BEGIN:\w+([ \t]+)[\r\n]/i.exec(text.slice(0, 200))?.[1];
  let current: { text: string; line: number } | undefined;
  let [quotedPrintable, softBreak] = [false, false];
  for (let [at, line] = [0, 1]; at < text.length; line++) {
    lineEnd.lastIndex = at;
    const written = text.slice(at, Math.min(lineEnd.exec(text)?.index ?? text.length, at + MAX_LINE_LENGTH));
    const physical = padding !== undefined && written.endsWith(padding) ? written.slice(0, -padding.length) : written;
    at = lineEnd.lastIndex;
    const continued: boolean = softBreak && !/^END:VCARD/i.test(physical);
    const isFold = physical === '' || physical.startsWith(' ') || physical.startsWith('\t');
    const starts = !current || !(continued || isFold);
    if (starts) quotedPrintable = QUOTED_PRINTABLE.test(physical.slice(0, 300));
    softBreak = quotedPrintable && physical.trimEnd().endsWith('=');
    const content = softBreak ? physical.trimEnd().slice(0, -1) : physical;
    yield starts ? current : undefined;
    // Files that were joined carry a byte-order mark at each seam, which trimming removes.
    if (starts) current = content.trim() === '' ? undefined : { text: content.trimStart(), line };
    else if (current && current.text.length < MAX_LINE_LENGTH) current.text += continued ? content : content.slice(1);
  }
  yield current;
}
