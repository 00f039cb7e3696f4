/** Without the control characters, by which text could move the cursor, retitle the window or set the clipboard. */
export function printable(text: string): string {
  return text.replace(/\r(?!\n)/g, ' ').replace(/[^\P{Cc}\n\t]/gu, '');
}

/** For a name or a cell, which must not pass for further lines or turn the rest of its line around. */
export function oneLine(text: string): string {
  return printable(text)
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** JSON escapes only the first 32 control characters, and terminals obey the others too. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
