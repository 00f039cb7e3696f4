const CITATION = /(\[\d+(?:\s*,\s*\d+)*\])/;

/** Text, and the numbers of the sources that it cites as `[1]` or `[1, 2]`. A number with no source stays text. */
export function splitCitations(text: string, sourceCount: number): (string | number)[] {
  return text.split(CITATION).flatMap<string | number>((part, index) => {
    if (index % 2 === 0) return part === '' ? [] : [part];
    const numbers = part.slice(1, -1).split(',').map(Number);
    return numbers.every((number) => number >= 1 && number <= sourceCount) ? numbers : [part];
  });
}
