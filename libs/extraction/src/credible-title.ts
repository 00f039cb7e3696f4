import { cleanLine } from './sections/clean-text';

const MAX_LENGTH = 200;
/** What programs fill in when the author gave no title. */
const PLACEHOLDER =
  /^(untitled( document)?|(new |word )?(document|dokument)|title|no title|unknown|none|null|slide|powerpoint presentation)[ -]?\d*$/i;
const FILE_NAME =
  /^microsoft (word|powerpoint) - |\.(docx?|pdf|rtf|txt|odt|dvi|tex|indd|qxd|html?|md|pptx?|xlsx?|tmp)$|^([a-z]:\\|\/|\w+:\/\/)/i;

export function credibleTitle(raw: unknown): string | undefined {
  if (typeof raw !== 'string' || raw.length > MAX_LENGTH * 10) return undefined;
  const title = cleanLine(raw);
  const isWords = title.length <= MAX_LENGTH && /[\p{L}\p{N}]/u.test(title) && !title.includes('\ufffd');
  return isWords && !PLACEHOLDER.test(title) && !FILE_NAME.test(title) ? title : undefined;
}
