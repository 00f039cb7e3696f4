import { fork } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  deflatedSpaces,
  drawnPdf,
  eventually,
  lockedPdf,
  pdfFile,
  scratchFolder,
  wordFile,
  zipBomb,
} from '@edgeai/testing';
import { Extractor } from './index';
import { refusal } from './read.fixture';

const entry = new URL('../../../dist/extractor-process.js', import.meta.url);
const note = Buffer.from('# Note\nHello');
const spaces = (megabytes) => `\x78\x9c${deflatedSpaces(megabytes).toString('latin1')}`;
/** Minutes of work in little memory: every page points at the first one's stream. */
const slowPdf = Buffer.from(
  drawnPdf([spaces(30), ...Array(3000).fill('')], { filter: '/FlateDecode' })
    .toString('latin1')
    .replace(/\/Contents \d+/g, (reference) => '/Contents 7'.padEnd(reference.length)),
  'latin1',
);

let extractor;
const start = (options = {}) =>
  (extractor = new Extractor({ entry, timeLimitMs: 80_000, memoryLimitMb: 512, ...options }));
afterEach(() => extractor.close());

async function sectionsOf(bytes, signal?) {
  const sections = [];
  await extractor.extract({ bytes }, (batch) => sections.push(...batch), signal);
  return sections;
}
const expectToWork = async () => expect(await sectionsOf(note)).toEqual([{ heading: 'Note', text: 'Hello' }]);

test('keeps apart files of every format that arrive together', async () => {
  start();
  const files = [
    pdfFile(['One']),
    wordFile([{ heading: 1, text: 'A' }, { text: 'Two' }]),
    Buffer.from('<p>Three'),
    Buffer.from('Four'),
  ];
  expect(await Promise.all(files.map((bytes) => sectionsOf(bytes)))).toEqual([
    [{ page: 1, text: 'One' }],
    [{ heading: 'A', text: 'Two' }],
    [{ text: 'Three' }],
    [{ text: 'Four' }],
  ]);
});

test("reads a PDF that relies on one of Adobe's character maps", async () => {
  start();
  const font = `<< /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /90ms-RKSJ-H /DescendantFonts [<< /Subtype /CIDFontType0
    /BaseFont /HeiseiMin-W3 /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> /FontDescriptor << /FontName /HeiseiMin-W3 >> >>] >>`;
  const pdf = drawnPdf(['BT /F 10 Tf 72 700 Td <93fa967b> Tj 0 -12 Td <8cea> Tj ET'], { font });
  expect(await sectionsOf(pdf)).toEqual([{ page: 1, text: '日本語' }]);
});

test('reads 50 MB with no whitespace', async () => {
  start();
  const lengths = (await sectionsOf(Buffer.alloc(50 * 2 ** 20, 'x'))).map(({ text }) => text.length);
  expect([Math.max(...lengths), lengths.reduce((sum, length) => sum + length)]).toEqual([16_000, 50 * 2 ** 20]);
});

test.each([
  ['a locked file', lockedPdf(), /password/],
  [
    'a PDF with a misplaced page',
    Buffer.from(
      pdfFile(['', '', '']).toString('latin1').replace('\n8 0 obj', '\n8 0 xxx').replace('\n10 0 obj', '\n10 0 xxx'),
      'latin1',
    ),
    /The file is corrupt/,
  ],
  ['a zip bomb', zipBomb(), /zip bomb/],
  ['a bomb inside a PDF', drawnPdf([spaces(2000)], { filter: '/FlateDecode' }), /memory limit of 200 MB/],
])('refuses %s and lives on', async (_name, bytes, cause) => {
  start({ memoryLimitMb: 200 });
  await expect(sectionsOf(bytes)).rejects.toMatchObject(refusal(cause));
  await expectToWork();
});

test('stops at the time limit and lives on', async () => {
  start({ timeLimitMs: 2000 });
  await expect(sectionsOf(slowPdf)).rejects.toMatchObject(refusal(/time limit of 2 s/));
  await eventually(expectToWork);
});

test('lets other files pass a slow one, which can be aborted', async () => {
  start();
  const stop = new AbortController();
  const slow = sectionsOf(slowPdf, stop.signal).catch((error) => error);
  await expectToWork();
  stop.abort('cancelled');
  expect(await slow).toBe('cancelled');
  await expectToWork();
});

test('gives up a place in the queue on abort, and interrupts the rest on close', async () => {
  start();
  const stop = new AbortController();
  const others = [1, 2, 3].map(() => sectionsOf(slowPdf).catch((error) => error.code));
  const waiting = sectionsOf(note, stop.signal);
  stop.abort('cancelled');
  await expect(waiting).rejects.toBe('cancelled');
  extractor.close();
  expect(await Promise.all(others)).toEqual(['interrupted', 'interrupted', 'interrupted']);
});

test('rejects with what the receiver of the sections throws', async () => {
  start();
  const refuse = () => {
    throw new Error('Full');
  };
  await expect(extractor.extract({ bytes: note }, refuse)).rejects.toThrow('Full');
  await expectToWork();
});

test('keeps its process until it has grown', async () => {
  const folder = scratchFolder();
  const standIn = join(folder.path, 'stand-in.cjs');
  writeFileSync(
    standIn,
    `process.on('message', ({ bytes }) => process.send({ kind: 'result', value: { residentMb: bytes.length, extracted: process.pid } }));`,
  );
  start({ entry: standIn });
  const ids = [];
  for (const megabytes of [100, 400, 100])
    ids.push(await extractor.extract({ bytes: Buffer.alloc(megabytes) }, () => undefined));
  folder.remove();
  expect(ids.map((id) => id === ids[0])).toEqual([true, true, false]);
});

test('does not blame the file for a missing program', async () => {
  start({ entry: new URL('missing.js', entry) });
  await expect(sectionsOf(note)).rejects.toMatchObject({ name: 'SubprocessEnded' });
});

test('a process whose parent has gone before it was ready ends by itself', async () => {
  const child = fork('dist/extractor-process.js', ['256'], { execArgv: [] });
  child.disconnect();
  try {
    await eventually(() => expect(child.exitCode).toBe(0));
  } finally {
    child.kill('SIGKILL');
  }
});
