import { wordFile } from '@edgeai/testing';
import fc from 'fast-check';
import { read } from './read.fixture';

const quick = { seed: 1, numRuns: 150 };
const phrases = fc.array(fc.constantFrom('tea', 'Köln', '東京', '🌍', 'R&D', 'a<3', '12.5'), {
  minLength: 1,
  maxLength: 6,
});
const paragraphs = fc.array(
  phrases.map((words) => `Of ${words.join(' ')}`),
  { minLength: 1, maxLength: 5 },
);
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const writers = [
  ['a.txt', (texts) => texts.join('\r\n\r\n')],
  ['a.md', (texts) => texts.map((text) => `**${text}**`).join('\n\n')],
  ['a.html', (texts) => `<html><body>${texts.map((text) => `<p><b>${escaped(text)}</b>`).join('')}`],
  ['a.docx', (texts) => wordFile(texts.map((text) => ({ text })))],
];

test.each(writers)('any paragraphs in %s read back', (fileName, write) =>
  fc.assert(
    fc.asyncProperty(paragraphs, async (texts) => {
      expect((await read(write(texts), { fileName })).text.split(/\n+/)).toEqual(texts);
    }),
    { ...quick, numRuns: 50 },
  ),
);

test.each(writers)('a damaged %s gives well-formed text or a refusal', (fileName, write) => {
  const marks = [
    '<',
    '</',
    '<!--',
    '&#',
    '&#xD800;',
    '<table>',
    '<h1>',
    '```',
    '\n# ',
    '[',
    '](',
    '|',
    '\n---\n',
    '\\',
  ];
  const junk = fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom(...marks));
  const edits = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(paragraphs, edits, async (texts, changes) => {
    const bytes = Buffer.from(write(texts));
    for (const [at, piece] of changes) Buffer.from(piece).copy(bytes, at % bytes.length);
    await read(bytes, { fileName }).then(
      ({ text }) => expect([text.isWellFormed(), text.includes('\0')]).toEqual([true, false]),
      (error) => expect(error).toMatchObject({ code: 'unreadable_file' }),
    );
  });
  return fc.assert(property, quick);
});
