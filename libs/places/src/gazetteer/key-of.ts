/** Letters that Unicode does not split into a base and an accent. */
const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' };
const SHORT_FORMS: Record<string, string> = { saint: 'st', sankt: 'st', sainte: 'ste', fort: 'ft', mount: 'mt' };

/** What the spellings of a name have in common: no case, accents, spaces, punctuation or leading "the". */
export function keyOf(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/^\s*the /, '')
    .replace(/[ßæœøłđðþı]/g, (letter) => LETTERS[letter] ?? letter)
    .replace(/\b(?:sainte?|sankt|fort|mount)(?=[ -])/g, (word) => SHORT_FORMS[word] ?? word)
    .replaceAll('&', 'and')
    .replace(/[^\p{Ll}\p{Lo}\d]/gu, '');
}
