import { termsOf } from './terms-of';

test.each([
  ['The dogs were running, and running', ['dog', 'run', 'run']],
  ["Zoë's CAFÉ", ['zoe', 'cafe']],
  ['what is it?! 🌍', []],
  ['B12 in 2024', ['b12', '2024']],
  ['Привет, мир', ['привет', 'мир']],
  ['東京都', ['東', '京', '東京', '都', '京都']],
  ['𠮷田', ['𠮷', '田', '𠮷田']],
  ['한국', ['한', '국', '한국']],
  ['usb端子2', ['usb', '端', '子', '端子', '2']],
  [`${'x'.repeat(40)}ings`, [`${'x'.repeat(40)}ings`]],
])('%j has the terms %j', (text, terms) => expect(termsOf(text)).toEqual(terms));

test.each(['データ', 'résumé', '한국어'])('%s has the same terms composed and decomposed', (text) => {
  expect(termsOf(text.normalize('NFD'))).toEqual(termsOf(text.normalize('NFC')));
});
