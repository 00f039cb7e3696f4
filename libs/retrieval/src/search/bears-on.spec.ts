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
