import { drawnPdf, lockedPdf, pdfFile, pdfLine, scannedPdf } from '@edgeai/testing';
import { read, refusal } from '../read.fixture';

const column = (lines, x = 72) => lines.map((text, index) => pdfLine(text, { x, y: 700 - index * 12 })).join('');
const prose = 'The quick brown fox jumps over the lazy dog, and “it’s” €5 a café. '.repeat(6).trim();

test('keeps pages and paragraphs, and rejoins lines', async () => {
  expect(await read(pdfFile([`${prose}\n\n${prose}`, 'Two'], { title: 'Foxes' }))).toMatchObject({
    pages: 2,
    title: 'Foxes',
    warnings: [],
    sections: [
      { page: 1, text: `${prose}\n\n${prose}` },
      { page: 2, text: 'Two' },
    ],
  });
});

test.each([
  ['a broken word', column(['an inter-', 'national deal']), 'an international deal'],
  ['a compound', column(['a well-', 'known Anglo-', 'Saxon, 3-', 'fold']), 'a well-known Anglo-Saxon, 3-fold'],
  ['a compound seen elsewhere', column(['a co-op is a co-', 'op']), 'a co-op is a co-op'],
  ['a list', column(['Buy these:', '• tea', '2. cake']), 'Buy these:\n• tea\n2. cake'],
  [
    'a table',
    pdfLine('Tea') + pdfLine('3.50', { x: 200 }) + pdfLine('Cake', { y: 700 }) + pdfLine('4.00', { x: 200, y: 700 }),
    'Tea | 3.50\nCake | 4.00',
  ],
  ['a table of contents', column(['Start . . . . . . . . 1', 'End.............9']), 'Start | 1\nEnd | 9'],
  [
    'columns',
    column(['One two', 'three and']) + column(['four five', 'six.'], 300),
    'One two three and four five six.',
  ],
  ['a rotated page', `0 1 -1 0 800 0 cm ${column(['One two', 'three.'])}`, 'One two three.'],
])('reads %s', async (_name, content, text) => expect((await read(drawnPdf([content]))).text).toBe(text));

test('takes larger type for headings, which hold across pages', async () => {
  const first =
    pdfLine('Guide', { y: 740, size: 20 }) + pdfLine('Setup', { y: 716, size: 14 }) + column(['Plug the cable in.']);
  expect((await read(drawnPdf([first, column(['Switch it on.'])]))).sections).toEqual([
    { heading: 'Guide > Setup', page: 1, text: 'Plug the cable in.' },
    { heading: 'Guide > Setup', page: 2, text: 'Switch it on.' },
  ]);
});

test('drops page numbers and repeats of a header', async () => {
  const pages = ['One', 'Two'].map(
    (text, index) => pdfLine('Acme', { y: 810 }) + pdfLine(text) + pdfLine(`Page ${index + 1} of 2`, { y: 30 }),
  );
  expect((await read(drawnPdf(pages))).text).toBe('Acme\n\nOne\n\nTwo');
});

test('reads Hebrew that is drawn from the left', async () => {
  const font =
    '<< /Subtype /Type1 /BaseFont /Helvetica /FirstChar 97 /LastChar 99 /Widths [600 600 600] /Encoding << /Differences [97 /uni05D0 /uni05D1 /uni05D2] >> >>';
  // Each size makes a run of its own.
  const content = pdfLine('c', { x: 72 }) + pdfLine('b', { x: 82, size: 10.1 }) + pdfLine('a', { x: 88 });
  expect((await read(drawnPdf([content], { font }))).text).toBe('אב ג');
});

test('names the scanned pages', async () => {
  expect((await read(pdfFile(['', 'Two', '', '', '']))).warnings).toEqual([
    expect.stringMatching(/pages 1, 3-5 \(scanned/),
  ]);
});

test("reads a file with only an owner's password", async () => {
  expect((await read(pdfFile(['Open'], { password: '' }))).text).toBe('Open');
});

test.each(['Microsoft Word - Draft', 'report.docx', 'Untitled 1', ' '])('ignores the title %j', async (title) => {
  expect(await read(pdfFile(['One'], { title }))).not.toHaveProperty('title');
});

const bareFont =
  '<< /Subtype /Type0 /BaseFont /X /Encoding /Identity-H /DescendantFonts [<< /Subtype /CIDFontType2 /BaseFont /X /FontDescriptor << /FontName /X >> >>] >>';

test.each([
  ['a scan', scannedPdf(), /scanned.*OCR/],
  ['a locked file', lockedPdf(), /password/],
  ['a truncated file', pdfFile(['One', 'Two']).subarray(0, -200), /corrupt or truncated/],
  ['rubbish', '%PDF-1.7\nrubbish\n%%EOF', /corrupt/],
  ['blank pages', drawnPdf(['']), /no text layer/],
  ['fonts without letters', drawnPdf(['BT /F 10 Tf 72 700 Td <000100020003> Tj ET'], { font: bareFont }), /fonts/],
])('refuses %s', async (_name, bytes, cause) => expect(read(bytes)).rejects.toMatchObject(refusal(cause)));
