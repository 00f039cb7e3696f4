import { fileURLToPath } from 'node:url';
import { getDocumentProxy } from 'unpdf';
import { faults } from '../faults';

export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

/** The build puts them next to the program. PDF.js asks only for the names on its own list. */
const CHARACTER_MAPS = `${fileURLToPath(new URL('cmaps', import.meta.url))}/`;

/** PDF.js rebuilds what it can of a file that was cut short, and does not say that pages are missing. */
function isTruncated(bytes: Buffer): boolean {
  const end = bytes.lastIndexOf('%%EOF');
  return end === -1 || bytes.includes(' obj', end);
}

export async function openPdf(bytes: Buffer): Promise<Pdf> {
  if (isTruncated(bytes)) throw faults.corrupt('PDF');
  try {
    // PDF.js takes over the memory it is given, so it gets a copy.
    return await getDocumentProxy(new Uint8Array(bytes), {
      cMapUrl: CHARACTER_MAPS,
      cMapPacked: true,
      standardFontDataUrl: undefined,
      isEvalSupported: false,
      useWorkerFetch: false,
      useSystemFonts: false,
      disableFontFace: true,
      verbosity: 0,
    });
  } catch (error) {
    throw (error as Error).name === 'PasswordException' ? faults.locked() : faults.corrupt('PDF', error);
  }
}
