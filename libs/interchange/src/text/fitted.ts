/** Cuts text to a field's limit, and says so. */
export function fitted(text: string, maximum: number, field: string, warn: (reason: string) => void): string {
  if (text.length <= maximum) return text;
  warn(`The ${field} was cut to ${maximum.toLocaleString('en')} characters.`);
  return `${text.slice(0, maximum - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
