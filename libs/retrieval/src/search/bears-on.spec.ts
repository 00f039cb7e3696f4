import { bearsOn } from './bears-on';

const cosines = { related: 0.3, close: 0.5 };
const query = 'What does my journal say about red boats near Oslo harbour?';
const judged = (passage, known) => [false, true].map((strict) => bearsOn({ query, strict }, passage, known));

test.each([
  ['Nothing alike', 0.5, true, true],
  ['Nothing alike', 0.3, true, false],
  ['Nothing alike', 0.29, false, false],
  ['A red boat near Oslo', 0.3, true, true],
  ['A red boat near Oslo', undefined, true, false],
  ['A red car', 0.1, false, false],
])('%j at a cosine of %s: %s, and when strict %s', (text, cosine, loose, strict) => {
  expect(judged({ hit: { text }, cosine }, cosines)).toEqual([loose, strict]);
});

test('without a model the words decide, those of the title and heading too, but not those of asking', () => {
  expect(judged({ hit: { text: 'It is red', heading: 'Boats' }, context: 'Oslo' })).toEqual([true, true]);
  expect(judged({ hit: { text: 'My journal says that it is red' } })).toEqual([false, false]);
});

test('a question with no subject is not covered by anything', () => {
  expect(bearsOn({ query: 'Tell me something', strict: false }, { hit: { text: 'Tell me something' } })).toBe(false);
});

test.each([
  ['Какая столица Франции?', 'Пароль от вайфая на даче: ромашка77.', false],
  ['Какой пароль от вайфая?', 'Пароль от вайфая на даче: ромашка77.', true],
  ['Was ist die Hauptstadt von Peru?', 'Die Miete ist am Ersten von Ihnen zu zahlen.', false],
  ['日本の首都はどこですか', '燃えるゴミの日は火曜日です。', false],
  ['燃えるゴミの日はいつですか', '燃えるゴミの日は火曜日です。', true],
  ['¿Cuándo se revisa la Zorblax?', 'The Zorblax is serviced in May.', true],
])('in another language a high cosine is not enough: %s of %s', (foreign, text, isRelevant) => {
  expect(bearsOn({ query: foreign, strict: true, isForeign: true }, { hit: { text }, cosine: 0.7 }, cosines)).toBe(
    isRelevant,
  );
});
