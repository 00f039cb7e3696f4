import { gzipSync } from 'node:zlib';
import { pdfFile, wordFile, zipFile } from '@edgeai/testing';
import { read, refusal } from './read.fixture';

const hex = (start) => Buffer.concat([Buffer.from(start, 'hex'), Buffer.alloc(600)]);
const compound = (stream) => Buffer.concat([hex('d0cf11e0a1b11ae1'), Buffer.from(`${stream}\0`, 'utf16le')]);

test.each([
  ['a PDF named as text', pdfFile(['Hello']), { fileName: 'a.txt', mediaType: 'text/plain' }, 'pdf'],
  ['a PDF behind a mail header', Buffer.concat([Buffer.from('X-From: a\n\n'), pdfFile(['Hello'])]), {}, 'pdf'],
  ['a note about PDFs', 'Files start with %PDF-1.7 and end with %%EOF', {}, 'text'],
  ['a Word file named as PDF', wordFile([{ text: 'Hello' }]), { fileName: 'a.pdf' }, 'docx'],
  ['a page named .doc', '<!-- saved -->\n<HTML><p>Hello', { fileName: 'a.doc' }, 'html'],
  ['a fragment with no name', '<p>Hello</p>', {}, 'html'],
  ['Markdown that opens with a tag', '<p align="center">Hello</p>', { fileName: 'README.MD' }, 'markdown'],
  ['Markdown by media type', 'Hello', { mediaType: 'text/markdown; charset=utf-8' }, 'markdown'],
  ['Markdown with no name', 'Hello\n\n## Part', { mediaType: 'text/plain' }, 'markdown'],
  ['comments in a text file', '# not a heading', { fileName: 'a.txt' }, 'text'],
  ['prose named as HTML', 'Hello\n\nthere', { fileName: 'a.html' }, 'text'],
  ['prose that starts like a bitmap', 'BMW sold more cars.', {}, 'text'],
])('recognises %s', async (_name, content, file, format) => {
  expect((await read(content, file)).format).toBe(format);
});

test('warns when a supposed PDF holds something else', async () => {
  expect((await read('<html>Please sign in', { fileName: 'a.pdf' })).warnings).toEqual([
    expect.stringMatching(/labelled pdf but holds html/),
  ]);
});

test.each([
  [/empty/, ''],
  [/empty/, '\ufeff \r\n\t'],
  [/empty/, '<html><script>run()</script></html>'],
  [/locked with a password/, compound('EncryptedPackage')],
  [/legacy Word/, compound('WordDocument')],
  [/legacy Office/, compound('Workbook')],
  [/Excel/, zipFile({ 'xl/workbook.xml': '' })],
  [/PowerPoint/, zipFile({ 'ppt/presentation.xml': '' })],
  [/OpenDocument/, zipFile({ 'META-INF/manifest.xml': '' })],
  [/ZIP archive/, zipFile({ 'notes.txt': 'Hello' })],
  [/an archive/, gzipSync('Hello')],
  [/RTF/, '{\\rtf1\\ansi Hello}'],
  [/an image/, hex('89504e470d0a1a0a')],
  [/an image/, hex('ffd8ffe0')],
  [/an image/, '<?xml version="1.0"?><svg xmlns="x"/>'],
  [/binary/, hex('7f454c46')],
])('refuses with %s (%#)', async (cause, content) => {
  await expect(read(content, { fileName: 'a.txt' })).rejects.toMatchObject(refusal(cause));
});
