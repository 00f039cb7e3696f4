/**
 * Errs on the high side, since Ollama cannot be asked to count. English runs at about four characters a token;
 * digits, symbols and other scripts can take a token each.
 */
export function estimateTokens(text: string): number {
  const dense = text.replace(/[a-z ]+/gi, '').length;
  return Math.ceil((text.length - dense) / 3.5) + dense;
}

/** The leading lines that fit the budget. */
export function linesWithin(lines: readonly string[], tokens: number): string[] {
  let left = tokens;
  const firstOver = lines.findIndex((line) => (left -= estimateTokens(line) + 1) < 0);
  return lines.slice(0, firstOver < 0 ? undefined : firstOver);
}
