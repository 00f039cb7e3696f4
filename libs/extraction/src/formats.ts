import type { DocumentFile, DocumentFormat } from './document-file';
import { faults } from './faults';
import type { TextSource } from './text/decode-text';

const LABELS: [DocumentFormat, RegExp, RegExp][] = [
  ['pdf', /\.pdf$/i, /^application\/(x-)?pdf/i],
  ['docx', /\.do[ct][xm]$/i, /wordprocessingml/i],
  ['html', /\.x?html?$/i, /^(text\/html|application\/xhtml)/i],
  ['markdown', /\.(md|mdx|markdown|mdown|mkd)$/i, /^text\/(x-)?markdown/i],
  // Clients send text/plain for whatever they do not know, so it says nothing.
  ['text', /\.(txt|text|log|csv|tsv)$/i, /^text\/csv/i],
];

/** Matched against the first bytes in hex, and only once the file has proved not to be text. */
const BINARY_KINDS: [RegExp, string, string?][] = [
  [
    /^(89504e47|ffd8ff|47494638|49492a00|4d4d002a|424d|52494646.{8}57454250|.{8}66747970(6865|6176|6d69))/,
    'an image',
    'Run text recognition (OCR) on it and send the result.',
  ],
  [
    /^(1f8b|425a68|fd377a58|377abcaf|52617221|28b52ffd|.{514}7573746172)/,
    'an archive',
    'Unpack it and send each document.',
  ],
  [/^(494433|4f676753|664c6143|52494646|1a45dfa3|.{8}66747970)/, 'audio or video'],
];

const HTML_PAGE = /^<(!doctype\s+html|html|head|body)[\s>]/i;
const HTML_FRAGMENT = /^<(h[1-6]|p|div|table|ul|ol|article|section|main|meta|title)[\s>]/i;
const MARKDOWN = /^(#{1,6} \S|```|={3,}\r?$)|^---\r?\n\w+:|\]\(https?:/m;

export function namedFormat({ fileName = '', mediaType = '' }: DocumentFile): DocumentFormat | undefined {
  return (LABELS.find(([, name]) => name.test(fileName.trim())) ??
    LABELS.find(([, , type]) => type.test(mediaType)))?.[0];
}

/** Office's old container also wraps every password-locked document. Its streams are named in UTF-16. */
function refuseCompoundFile(bytes: Buffer): never {
  const holds = (stream: string): boolean => bytes.includes(Buffer.from(`${stream}\0`, 'utf16le'));
  if (holds('EncryptedPackage')) throw faults.locked();
  if (holds('WordDocument')) throw faults.legacyWord();
  throw faults.otherFormat('a legacy Office file (.doc, .xls, .ppt or .msg)', 'Save it as .docx or PDF and send that.');
}

export function containerOf(bytes: Buffer): 'pdf' | 'zip' | undefined {
  const head = bytes.toString('latin1', 0, 1024);
  if (['504b0304', '504b0506'].includes(bytes.toString('hex', 0, 4))) return 'zip';
  if (head.startsWith('\xd0\xcf\x11\xe0')) refuseCompoundFile(bytes);
  // The standard lets other bytes come first, but so does a note that mentions the header.
  const isPdf =
    /^\s*%PDF-/.test(head) ||
    (/%PDF-\d|\d obj\b/.test(head) && /startxref\s+\d+\s+%%EOF\s*$/.test(bytes.subarray(-100).toString()));
  return isPdf ? 'pdf' : undefined;
}

export function refuseBinary(bytes: Buffer, named: DocumentFormat | undefined): never {
  const head = bytes.toString('hex', 0, 264);
  const known = BINARY_KINDS.find(([mark]) => mark.test(head));
  if (known) throw faults.otherFormat(known[1], known[2]);
  if (named === 'pdf' || named === 'docx') throw faults.corrupt(named === 'pdf' ? 'PDF' : 'Word file');
  throw faults.otherFormat('binary data');
}

export function textFormat({ head }: TextSource, named: DocumentFormat | undefined): 'html' | 'markdown' | 'text' {
  const start = head.replace(/^(?:\s|<\?xml[^>]*>|<!--[^]*?-->)*/, '');
  if (/^\{\\rtf\d/.test(start)) throw faults.otherFormat('RTF', 'Save it as .docx or PDF and send that.');
  if (start.startsWith('%!PS')) throw faults.otherFormat('PostScript', 'Convert it to PDF and send that.');
  // Markdown may open with a tag, and reading it as HTML would drop words.
  if (named === 'markdown') return /^<!doctype\s+html/i.test(start) ? 'html' : 'markdown';
  if (HTML_PAGE.test(start)) return 'html';
  if (/^<(!doctype )?svg[\s>]/i.test(start) && named !== 'html') throw faults.otherFormat('an image');
  if (named === 'text') return 'text';
  if (named === 'html' ? /<[a-z!]|&#?\w+;/i.test(head) : HTML_FRAGMENT.test(start)) return 'html';
  return MARKDOWN.test(head) ? 'markdown' : 'text';
}
