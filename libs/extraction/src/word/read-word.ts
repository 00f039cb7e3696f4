import { DomainError } from '@edgeai/errors';
import { credibleTitle } from '../credible-title';
import type { Extracted } from '../document-file';
import { faults } from '../faults';
import type { SectionWriter } from '../sections/section-writer';
import { Archive } from './archive';
import { readNotes } from './notes';
import { Numbering } from './numbering';
import { paragraphs } from './paragraphs';
import { readPart } from './read-part';
import { relatedParts } from './related-parts';
import { readStyles } from './styles';
import { WordBody } from './word-body';

const OTHER_PACKAGES: [RegExp, string, string][] = [
  [/^xl\/workbook\./, 'an Excel workbook (.xlsx)', 'Save it as PDF or CSV and send that.'],
  [/^ppt\/presentation\./, 'a PowerPoint presentation (.pptx)', 'Save it as PDF and send that.'],
  [/^meta-inf\/manifest\.xml$/, 'an OpenDocument file (.odt, .ods or .odp)', 'Save it as .docx or PDF and send that.'],
  [/^meta-inf\/container\.xml$/, 'an EPUB book', 'Convert it to PDF or text and send that.'],
];
const USUAL_MAIN_PART = 'word/document.xml';

function refuse(archive: Archive): never {
  const other = OTHER_PACKAGES.find(([name]) => archive.has(name));
  if (other) throw faults.otherFormat(other[1], other[2]);
  if (archive.has(/^word\//)) throw faults.corrupt('Word file');
  throw faults.otherFormat('a ZIP archive', 'Unpack it and send each document.');
}

async function storedTitle(archive: Archive, part: string | undefined): Promise<string> {
  let title = '';
  await readPart(archive, part, {
    text(text, parent) {
      if (parent === 'title') title += text;
    },
  });
  return title;
}

async function readPackage(archive: Archive, writer: SectionWriter): Promise<Extracted> {
  const roots = await relatedParts(archive, '');
  const main = roots.get('officeDocument') ?? USUAL_MAIN_PART;
  if (!archive.has(main) || /^(xl|ppt|visio)\//.test(main)) refuse(archive);
  const parts = await relatedParts(archive, main);
  const body = new WordBody(writer, {
    inherited: await readStyles(archive, parts.get('styles')),
    numbering: await Numbering.read(archive, parts.get('numbering')),
    notes: await readNotes(archive, [parts.get('footnotes'), parts.get('endnotes')]),
  });
  await readPart(archive, main, paragraphs(body), (fractionDone) => writer.progress(fractionDone));

  const embedsFiles = parts.has('aFChunk');
  if (writer.isEmpty() && embedsFiles) {
    throw faults.otherFormat(
      'a Word file that only wraps another file',
      'Open it in Word, save it again and send that.',
    );
  }
  if (writer.isEmpty() && parts.has('image')) throw faults.scanned();
  return {
    format: 'docx',
    // The stored title is often left over from a template.
    title: credibleTitle(body.title) ?? credibleTitle(await storedTitle(archive, roots.get('core-properties'))),
    warnings: embedsFiles
      ? ['The file embeds another, which was not read. Save it again in Word to merge the two.']
      : [],
  };
}

/** Streams the XML, because a tree of a long document takes gigabytes. */
export async function readWord(bytes: Buffer, writer: SectionWriter): Promise<Extracted> {
  try {
    return await readPackage(await Archive.open(bytes), writer);
  } catch (error) {
    throw error instanceof DomainError ? error : faults.corrupt('Word file', error);
  }
}
