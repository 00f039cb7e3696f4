/** A number with its sign and decimals, one character of a script without spaces, a word, or a symbol. */
const TOKEN =
  /(?:(?<![\p{L}\p{N}])-)?\d+(?:[.,]\d+)*|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}])+|[\p{N}\p{Sm}\p{Sc}\p{So}]/gu;

function tokensOf(text: string): string[] {
  const plain = text.normalize('NFKC').toLowerCase().replaceAll('−', '-');
  return plain.replace(/['’]/g, '').match(TOKEN) ?? [plain.trim()];
}

/** Both ignore case, spacing and punctuation. Articles count, as "A" can be the whole answer. */
export function textScores(answer: string, reference: string): { exactMatch: number; tokenF1: number } {
  const [given, wanted] = [tokensOf(answer), tokensOf(reference)];
  const unmatched = new Map<string, number>();
  for (const token of wanted) unmatched.set(token, (unmatched.get(token) ?? 0) + 1);
  let shared = 0;
  for (const token of given) {
    const left = unmatched.get(token) ?? 0;
    if (left > 0) shared++;
    unmatched.set(token, left - 1);
  }
  return {
    exactMatch: Number(given.join(' ') === wanted.join(' ')),
    tokenF1: (2 * shared) / (given.length + wanted.length),
  };
}
