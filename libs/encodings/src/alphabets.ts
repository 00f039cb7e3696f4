/** The letters beyond ASCII of the languages that each Latin code page serves, the likeliest page first. */
const ALPHABETS = {
  'windows-1252': [
    'àâæçéèêëîïôœùûüÿ',
    'äöüßé',
    'áéíñóúüªº',
    'àáâãçéêíóôõúªº',
    'àèéìòù',
    'åäöé',
    'åæøé',
    'áéíóúýðþæö',
    'šžáéíý',
  ],
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžäôľ', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'windows-1254': ['çğıi̇öşüâ'],
};

/** The Mac's ä and é are capitals within a word on Windows, and its ü is a Ÿ or a ź where no language has one. */
const MAC_LETTER = /[A-Za-z][a-z][\x8a\x8e]|[A-Z][\x8a\x8e][a-z]{2}|[bf-hj-npstzBF-HJ-NPSTZ]\x9f[a-z]/;

/** The Latin code pages to try, each with its alphabets. Excel on a Mac saves in Mac Roman. */
export function latinPages(sample: Buffer): [string, string[]][] {
  const pages = Object.entries(ALPHABETS);
  return MAC_LETTER.test(sample.toString('latin1')) ? [['macintosh', ALPHABETS['windows-1252']], ...pages] : pages;
}

export function readsAsWords(text: string, alphabets: string[]): boolean {
  // Other scripts come out as long runs of accents and signs.
  if (/[\u0080-\uffff]{5}|[¡-¿×÷]{2}/.test(text)) return false;
  if (/[\ufffd\u0080-\u009f]|\p{L}[¡-©«-¬®-³µ-¹»-¿×÷ƒ†‡ˆ‰˜]+\p{L}|[£¥¯]\p{L}|\p{L}[¹³¿¾]/u.test(text)) return false;
  return (text.match(/\p{L}+/gu) ?? []).every((word) => {
    const letters = word.toLowerCase().match(/[^a-z]/g) ?? [];
    const mostlyAscii = letters.length < 3 || letters.length <= word.length * 0.6;
    return mostlyAscii && alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
  });
}
