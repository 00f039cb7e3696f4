import { DomainError } from '@edgeai/errors';

const SEND = 'Send a PDF, Word (.docx), HTML, Markdown or text file.';
const SPLIT = 'Split it into smaller files, or export it again.';
export const NAME_THE_ENCODING =
  'Save it as UTF-8, or name its encoding in the form field "encoding", as in encoding=windows-1250.';

function unreadable(message: string, cause?: unknown): DomainError {
  return new DomainError('unreadable_file', message, { cause });
}

/** Every way in which a file can fail. The messages are stored and logged, so none may quote the file. */
export const faults = {
  empty: () => unreadable('The file is empty: it holds no text. Check that you sent the right file.'),
  scanned: () =>
    unreadable(
      'The file is scanned: it has pictures but no text layer. Run text recognition (OCR) on it and send the result.',
    ),
  blankPdf: () =>
    unreadable(
      'The PDF has no text layer: its pages are empty, drawn or damaged. Export it again, or run text recognition (OCR) on it.',
    ),
  unmappedFonts: () =>
    unreadable(
      'The fonts of the PDF do not say which letters they draw. Export it again with its fonts embedded, or run text recognition (OCR) on it.',
    ),
  locked: () => unreadable('The file is locked with a password. Save a copy without the password and send that.'),
  corrupt: (kind: string, cause?: unknown) =>
    unreadable(`The ${kind} is corrupt or truncated. Export or download it again, and send the new copy.`, cause),
  zipBomb: () =>
    unreadable(
      'The file looks like a zip bomb: it unpacks to far more than a document would. If it is a real document, save it again or split it.',
    ),
  falseSize: () =>
    unreadable(
      'The file unpacks to more than it declares, so it is corrupt or a zip bomb. Save it again and send the new copy.',
    ),
  legacyWord: () => unreadable('The file is in the legacy Word format (.doc). Save it as .docx or PDF and send that.'),
  otherFormat: (kind: string, advice: string = SEND) =>
    unreadable(`The file is ${kind}, which is not supported. ${advice}`),
  unclearEncoding: () => unreadable(`The file is not UTF-8, and its encoding is not clear. ${NAME_THE_ENCODING}`),
  unknownEncoding: () =>
    unreadable(
      'The form field "encoding" names no known encoding. Use a name such as utf-8, windows-1250 or shift_jis.',
    ),
  deepNesting: () =>
    unreadable('The markup of the file is nested too deeply. Save it as PDF or plain text and send that.'),
  tooMuch: (limit: number, unit: string) =>
    unreadable(`The file holds more than ${limit.toLocaleString('en')} ${unit}. Split it into smaller files.`),
  timeLimit: (milliseconds: number) =>
    unreadable(`Reading the file ran past the time limit of ${milliseconds / 1000} s. ${SPLIT}`),
  memoryLimit: (megabytes: number) =>
    unreadable(`Reading the file ran past the memory limit of ${megabytes} MB. ${SPLIT}`),
};
