/** The letters beyond ASCII of the languages that each Latin code page serves, the likeliest page first. */
export const ALPHABETS = {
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
