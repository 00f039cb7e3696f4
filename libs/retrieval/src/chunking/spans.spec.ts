import { BREAKS, spansOf } from './spans';

const { word, sentence, paragraph } = BREAKS;
const cut = (text) => spansOf(text).map((span) => [text.slice(span.start, span.end), span.break]);

test.each([
  [' \n ', []],
  [
    '  Pi is 3.14. "Is it?" Yes \n',
    [
      ['Pi is 3.14.', sentence],
      ['"Is it?"', sentence],
      ['Yes ', sentence],
    ],
  ],
  [
    'One.\r\n\r\nTwo\nThree',
    [
      ['One.', paragraph],
      ['Two', sentence],
      ['Three', paragraph],
    ],
  ],
  [
    '雨です。寒い！はい',
    [
      ['雨です。', sentence],
      ['寒い！', sentence],
      ['はい', paragraph],
    ],
  ],
])('%j is cut at its sentences and lines', (text, spans) => expect(cut(text)).toEqual(spans));

test('a long sentence is divided at a space, or else between two characters', () => {
  const [left, right] = ['a'.repeat(140), 'b'.repeat(160)];
  expect(cut(`${left} ${right}`)).toEqual([
    [left, word],
    [right, paragraph],
  ]);
  expect(cut('🌍'.repeat(121))).toEqual([
    ['🌍'.repeat(61), word],
    ['🌍'.repeat(60), paragraph],
  ]);
});
