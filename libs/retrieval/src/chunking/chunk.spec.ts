import fc from 'fast-check';
import { chunk, estimatingRuler } from './chunk';

/** As with WordPiece, white space is free, and a character outside ASCII is a token. */
const count = (text) => text.match(/[a-z]{1,4}|\S/giu)?.length ?? 0;
const rulerOf = (window) => ({ window, countTokens: async (texts) => texts.map(count) });
const passagesOf = async (text, window) => (await chunk({ text }, undefined, rulerOf(window))).map((each) => each.text);
const sentences = (length, word = 'Word') =>
  Array.from({ length }, (_, at) => `${word} ${at % 10} ends here.`).join(' ');

const repeated = (units, max) =>
  fc.tuple(fc.constantFrom(...units), fc.integer({ min: 1, max })).map(([unit, times]) => unit.repeat(times));
const piece = fc.oneof(
  { weight: 6, arbitrary: fc.lorem({ maxCount: 12 }) },
  { weight: 6, arbitrary: fc.constantFrom(' ', '. ', '?" ', '\n', '\r\n\r\n', '\t', '\u00a0', '。', '… ') },
  fc.string({ unit: 'grapheme', maxLength: 20 }),
  repeated(['x', '7', '東京', '🌍', 'a𠮷', ' ', '\n', '.', 'a '], 400),
);
const texts = fc.array(piece, { maxLength: 50, size: 'max' }).map((pieces) => pieces.join(''));
const label = fc.option(fc.oneof(fc.lorem(), repeated(['題', '🌍', 'long '], 300)), { nil: undefined });

function forAnySection(check) {
  const property = fc.asyncProperty(
    texts,
    label,
    label,
    fc.integer({ min: 32, max: 384 }),
    async (text, heading, title, window) => check(await chunk({ text, heading }, title, rulerOf(window)), text, window),
  );
  return fc.assert(property, { seed: 1, numRuns: 150 });
}

test('every chunk fits the window, with its context', () =>
  forAnySection((chunks, _text, window) => expect(chunks.filter(({ text }) => count(text) > window)).toEqual([])));

test('only white space is left out', () =>
  forAnySection((chunks, text) => {
    const gaps = [...chunks, { start: text.length }].map(({ start }, at) =>
      text.slice(chunks[at - 1]?.end ?? 0, start),
    );
    expect(gaps.join('').trim()).toBe('');
  }));

test('each chunk starts inside the one before, and goes further', () =>
  forAnySection((chunks) => {
    for (const [at, next] of chunks.slice(1).entries()) {
      expect(next.start).toBeGreaterThan(chunks[at].start);
      expect(next.start).toBeLessThan(chunks[at].end);
      expect(next.end).toBeGreaterThan(chunks[at].end);
    }
  }));

test('offsets name the passage, and never split a surrogate pair', () =>
  forAnySection((chunks, text) => {
    for (const { start, end, text: indexed } of chunks) {
      expect(0 <= start && start < end && end <= text.length).toBe(true);
      expect(indexed.endsWith(text.slice(start, end))).toBe(true);
      expect(indexed).not.toMatch(/\p{Surrogate}/u);
    }
  }));

test('a blank section has no chunks, and a short one needs no model', async () => {
  const ruler = { window: 64, countTokens: () => Promise.reject(new Error('counted')) };
  expect(await chunk({ text: ' \n', heading: 'Pets' }, 'Notes', ruler)).toEqual([]);
  expect(await chunk({ text: 'A dog.' }, undefined, ruler)).toEqual([{ start: 0, end: 6, text: 'A dog.' }]);
});

test.each([
  ['Notes', 'Pets', 'Notes > Pets\nA dog.'],
  ['Notes', 'Notes > Pets', 'Notes > Pets\nA dog.'],
  ['Notes', undefined, 'Notes\nA dog.'],
  [undefined, 'Pets', 'Pets\nA dog.'],
])('the title %j and the heading %j stand before the passage', async (title, heading, text) => {
  expect(await chunk({ text: 'A dog.', heading }, title, estimatingRuler)).toEqual([{ start: 0, end: 6, text }]);
});

test('a chunk that is full enough ends with its paragraph, and the next repeats a whole sentence', async () => {
  const [first, second] = await passagesOf(`${sentences(14)}\n\n${sentences(14, 'Next')}`, 100);
  expect([first, second]).toEqual([sentences(14), `Word 3 ends here.\n\n${sentences(14, 'Next')}`]);
});

test.each([
  ['prose', 'Some words end here. '],
  ['one unbroken word', 'x'],
  ['words with no stop', 'word '],
  ['Japanese', '今日は東京で雨が降りました。'],
  ['Chinese with no stop', '東京𠮷'],
  ['short lines', 'a\n'],
])('the counting and the output grow in step with %s', async (_name, unit) => {
  const text = unit.repeat(100_000 / unit.length);
  let [calls, counted] = [0, 0];
  const countTokens = async (batch) => (calls++, (counted += batch.join('').length), batch.map(count));
  const chunks = await chunk({ text }, undefined, { window: 254, countTokens });
  expect(calls).toBeLessThanOrEqual(4);
  expect(counted).toBeLessThanOrEqual(4 * text.length);
  expect(chunks.map((each) => each.text).join('').length).toBeLessThan(1.5 * text.length);
  expect(chunks.filter((each) => count(each.text) > 254)).toEqual([]);
  expect(chunks.at(-1).end).toBe(text.trimEnd().length);
});
