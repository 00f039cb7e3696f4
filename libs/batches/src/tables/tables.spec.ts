import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { findLayout } from './find-layout';
import { readRows } from './read-rows';
import { valueIn } from './row';

/** The values of the named columns, or a fault's message, for each row. */
async function read(content, names = ['full name', 'city'], encoding = undefined) {
  const pieces = () => Readable.from([Buffer.from(content)]);
  const { layout, warnings } = await findLayout(
    pieces,
    names.map((name) => ({ name, field: 'template' })),
    encoding,
  );
  const entries = await Readable.from(readRows(pieces(), layout, names)).toArray();
  return [...warnings, ...entries.map((row) => row.message ?? names.map((name) => valueIn(row, name)).join('|'))];
}

const PLAIN = 'Full name,City\nZoë Müller,Köln\n"Lee, Ann",Oslo\n';

test.each([
  ['commas', PLAIN],
  ['a mark and CRLF', `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`],
  ['CR', PLAIN.replaceAll('\n', '\r')],
  ['UTF-16 without a mark', iconv.encode(PLAIN, 'utf-16le')],
  ['semicolons', 'Full name;City\nZoë Müller;Köln\nLee, Ann;Oslo'],
  ['tabs', 'id\tFull name\tCity\n\tZoë Müller\tKöln\n\t"Lee, Ann"\tOslo'],
  ['a declared separator', 'sep=:\nFull name:City\nZoë Müller:Köln\nLee, Ann:Oslo'],
  ['other spellings and spaces', ' FULL_NAME , city \nZoë Müller , Köln\n "Lee, Ann" ,Oslo'],
  ['a title, empty rows and padding', 'City,,\n,,\nFull name,City,\n\nZoë Müller,Köln,\n,,\n"Lee, Ann",Oslo,'],
  ['a Markdown fence', `\`\`\`csv\n${PLAIN}\`\`\`\n`],
  ['padding with NUL', PLAIN.replace('Köln', 'Köln\0')],
  ['a repeated header', PLAIN.replace('"Lee', '\ufeffFull name,City\n"Lee')],
  [
    'JSONL under a title',
    '// Exported today\n{"fullName":"Zoë Müller","City":"Köln"}\n\n{"city":"Oslo","Full name":"Lee, Ann"}',
  ],
])('a table with %s is read', async (_name, content) => {
  expect(await read(content)).toEqual(['Zoë Müller|Köln', 'Lee, Ann|Oslo']);
});

test('a code page is guessed with a warning, or named', async () => {
  expect(await read(iconv.encode(PLAIN, 'windows-1252'))).toEqual([
    expect.stringMatching(/windows-1252, which gives "Zoë Müller" on line 2/),
    'Zoë Müller|Köln',
    'Lee, Ann|Oslo',
  ]);
  expect(await read(iconv.encode('city\nŁódź', 'windows-1250'), ['city'], 'windows-1250')).toEqual(['Łódź']);
});

test('in a single column, separators and stray quotes are text', async () => {
  const rows = ['{"a": 1}', 'Well, yes; no', '"Hi" she said', 'A 5" nail', 'text'];
  expect(await read(['Text', ...rows, '"Two\r\n\r\n""lines"""'].join('\n'), ['text'])).toEqual([
    ...rows,
    'Two\n\n"lines"',
  ]);
});

test('space inside quotes is kept', async () => {
  expect(await read('" code ",n\n"  indented\n" , 1 ', ['code', 'n'])).toEqual(['  indented\n|1']);
});

test('a last column that has values and no name is kept', async () => {
  expect(await read('city,,\nOslo,,\nRome,a note,', ['city', 'column 2'])).toEqual(['Oslo|', 'Rome|a note']);
});

test('a column may hold JSON arrays', async () => {
  expect(await read('items\n[{"a":1}]\n', ['items'])).toEqual(['[{"a":1}]']);
});

test('values of JSONL that are not text are written as JSON', async () => {
  expect(await read('{"a":1.5,"b":null,"c":{"d":[true]}}', ['a', 'b', 'c'])).toEqual(['1.5||{"d":[true]}']);
});

test.each([
  ['too many cells', 'full name,city\n"A\nB",x\nLee, Ann,Oslo', /^Line 4: It has more cells/],
  ['too many cells under a padded header', 'full name,city,\nLee, Ann,Oslo,', /^Line 2: It has more cells/],
  ['a quote left open', 'full name,city\n"Ann,Oslo\nBob,Rome', /^Line 2: A quote is not closed/],
  [
    'a quote that a later row seems to close',
    'full name,city\n"Ann,Oslo\nBob,5" wide',
    /^Line 2: A quote is not closed/,
  ],
  ['a missing key', '{"full name":"A","city":"B"}\n{"city":"B"}', /^Line 2: It has no "full name"/],
])('%s is reported by its line', async (_name, content, message) => {
  expect((await read(content)).at(-1)).toMatch(message);
});

test.each([
  ['Staff list\nName;Town\nLee, Ann, Dr;Oslo', 'the file has no column "full name". It has "Name", "Town".'],
  ['full name,City,CITY\na,b,c', 'the file has 2 columns "city"'],
  ['[{"full name":"A","city":"B"}]', 'The file is a JSON array'],
  ['PK\x03\x04', 'save the sheet as CSV'],
  ['\n \n', 'no row that names its columns'],
  [Buffer.concat([Buffer.from(PLAIN), Buffer.of(0xff)]), 'Line 4 is not UTF-8'],
])('%j is refused', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

describe('properties', () => {
  const quick = { seed: 1, numRuns: 300 };
  const pieces = [...'a ,;\t"\n{[é🌍', '```'];

  test('any table that a CSV library writes reads back', () => {
    const cell = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }).map((text) => text.trim());
    const rows = fc.array(
      fc.tuple(cell, cell).filter((cells) => cells.join('') !== ''),
      { minLength: 1, maxLength: 4 },
    );
    const styles = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t'),
      record_delimiter: fc.constantFrom('\n', '\r\n'),
      quoted: fc.boolean(),
      bom: fc.boolean(),
    });
    const property = fc.asyncProperty(rows, styles, async (given, style) => {
      const file = stringify([['full name', 'city'], ...given], { ...style, quoted_match: '\n' });
      expect(await read(file)).toEqual(given.map((cells) => cells.join('|')));
    });
    return fc.assert(property, quick);
  });

  test('any jumble gives rows, faults that name a line, or a refusal', () => {
    const jumbles = fc.string({
      unit: fc.constantFrom(...pieces, 'full name', 'city', 'full name,city\n', '\r', '\0', '}', 'sep='),
    });
    const property = fc.asyncProperty(jumbles, (text) =>
      read(text).then(
        (entries) => entries.forEach((entry) => expect(entry).toMatch(/\||^Line \d+: /)),
        (error) => expect(['unreadable_file', 'invalid_request']).toContain(error.code),
      ),
    );
    return fc.assert(property, quick);
  });
});
