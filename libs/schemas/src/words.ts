/** The form in which names and words are compared: without case, accents or extra spaces. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[’‘]/g, "'")
    .toLowerCase()
    .trim()
    .replace(/\s+/g, ' ');
}

/** The folded words of a text, without possessive endings. */
export function wordsOf(text: string): string[] {
  return (
    fold(text)
      .replace(/'s\b/g, '')
      .replace(/'/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  );
}

const FUNCTION_WORDS = new Set(
  (
    'a about all am an and any are as at be been but by can could did do does for from had has have he her him his ' +
    'how i if im in is it its ive me my of on or our she so some that the their them there these they this those ' +
    'to up us was we were what when where which who why with would you your'
  ).split(' '),
);

export function isFunctionWord(word: string): boolean {
  return FUNCTION_WORDS.has(word);
}

/** Crude on purpose: it only has to give "move", "moves", "moved" and "moving" one form. */
function stem(word: string): string {
  const singular = word.replace(/(?<=.{2})ies$/, 'y').replace(/(?<=.{2}[^su])s$/, '');
  return singular.replace(/(?<=.{3})(ing|ed|e)$/, '').replace(/(\p{L})\1$/u, '$1');
}

/** What a text is indexed and looked up by. Changing this changes stored keys, and needs a migration. */
export function searchTerms(text: string): string[] {
  return [
    ...new Set(
      wordsOf(text)
        .filter((word) => !isFunctionWord(word))
        .map(stem),
    ),
  ];
}
