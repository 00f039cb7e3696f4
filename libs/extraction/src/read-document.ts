import type { DocumentFile, Extracted } from './document-file';
import { faults } from './faults';
import { containerOf, namedFormat, refuseBinary, textFormat } from './formats';
import { type OnSections, SectionWriter } from './sections/section-writer';
import { decodeText } from './text/decode-text';
import { readText } from './text/read-text';

const TEXT_READERS = {
  html: async () => (await import('./html/read-html')).readHtml,
  markdown: async () => (await import('./markdown/read-markdown')).readMarkdown,
  text: () => Promise.resolve(readText),
};

async function read(file: DocumentFile, writer: SectionWriter): Promise<Extracted> {
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.byteLength);
  const container = containerOf(bytes);
  if (container === 'pdf') return (await import('./pdf/read-pdf')).readPdf(bytes, writer);
  if (container === 'zip') return (await import('./word/read-word')).readWord(bytes, writer);

  const named = namedFormat(file);
  const source = decodeText(bytes, file) ?? refuseBinary(bytes, named);
  const format = textFormat(source, named);
  const { title } = await (await TEXT_READERS[format]())(source, writer);
  if (named === 'pdf' || named === 'docx') {
    source.warnings.push(
      `The file is labelled ${named} but holds ${format}, and was read as that. Is it the right file?`,
    );
  }
  return { format, title, encoding: source.encoding, warnings: source.warnings };
}

/** Reads in this process, with no limit on time or memory. Each parser is loaded when a file first needs it. */
export async function readDocument(file: DocumentFile, onSections: OnSections): Promise<Extracted> {
  const writer = new SectionWriter(onSections);
  const { title, ...extracted } = await read(file, writer);
  if (writer.isEmpty()) throw faults.empty();
  writer.end();
  return title === undefined ? extracted : { ...extracted, title };
}
