import { DomainError } from '@edgeai/errors';
import { credibleTitle } from '../credible-title';
import type { Extracted } from '../document-file';
import { faults } from '../faults';
import type { SectionWriter } from '../sections/section-writer';
import { type Line, linesOf } from './lines';
import { openPdf, type Pdf } from './open-pdf';
import { pageWarning } from './page-warning';
import { PageWriter } from './page-writer';
import { RunningLines } from './running-lines';

/** PDF.js keeps every font it has met until it is told to let go. */
const PAGES_BETWEEN_CLEANUPS = 200;

type Problem = 'textless' | 'unmapped' | 'damaged';

/** A font with no map to Unicode gives its glyph numbers, which come out as control or private characters. */
function isUnmapped(lines: Line[]): boolean {
  const text = lines.map((line) => line.text).join('');
  return (text.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0) > text.length / 4;
}

async function readPage(pdf: Pdf, number: number, running: RunningLines): Promise<Line[] | Problem> {
  const page = await pdf.getPage(number);
  const { items } = await page.getTextContent();
  page.cleanup();
  const lines = running.strip(linesOf(items.filter((item) => 'str' in item)), number, page.view);
  if (lines.length === 0) return 'textless';
  return isUnmapped(lines) ? 'unmapped' : lines;
}

async function readPages(pdf: Pdf, writer: SectionWriter): Promise<Record<Problem, number[]>> {
  const problems: Record<Problem, number[]> = { textless: [], unmapped: [], damaged: [] };
  const [pages, running] = [new PageWriter(writer), new RunningLines()];
  for (let number = 1; number <= pdf.numPages; number++) {
    // One bad page does not spoil the others. It is named in a warning.
    const page = await readPage(pdf, number, running).catch((): Problem => 'damaged');
    if (typeof page === 'string') problems[page].push(number);
    else pages.add(number, page);
    if (number % PAGES_BETWEEN_CLEANUPS === 0) await pdf.cleanup();
    await writer.progress(number / pdf.numPages);
  }
  pages.end();
  return problems;
}

export async function readPdf(bytes: Buffer, writer: SectionWriter): Promise<Extracted> {
  const pdf = await openPdf(bytes);
  try {
    const { textless, unmapped, damaged } = await readPages(pdf, writer);
    if (writer.isEmpty()) {
      if (damaged.length > 0) throw faults.corrupt('PDF');
      if (unmapped.length > 0) throw faults.unmappedFonts();
      // The dictionary of an image is never compressed or encrypted.
      throw bytes.includes('/Image') ? faults.scanned() : faults.blankPdf();
    }
    const { info } = await pdf.getMetadata();
    const ocr = 'Run text recognition (OCR) on the file if text is missing.';
    return {
      format: 'pdf',
      title: credibleTitle((info as { Title?: unknown }).Title),
      pages: pdf.numPages,
      warnings: [
        ...pageWarning(textless, (pages) => `There is no text layer on ${pages} (scanned or blank). ${ocr}`),
        ...pageWarning(unmapped, (pages) => `Fonts on ${pages} do not say which letters they draw. ${ocr}`),
        ...pageWarning(
          damaged,
          (pages) => `The file is corrupt on ${pages}, which could not be read. Export it again.`,
        ),
      ],
    };
  } catch (error) {
    throw error instanceof DomainError ? error : faults.corrupt('PDF', error);
  } finally {
    await pdf.destroy();
  }
}
