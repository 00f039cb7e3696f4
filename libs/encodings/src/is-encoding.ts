import iconv from 'iconv-lite';

const NOT_CHARACTER_SETS = /^(base64|hex|binary)$/i;

export function isEncoding(name: string): boolean {
  return /^[\w-]{2,30}$/.test(name) && !NOT_CHARACTER_SETS.test(name) && iconv.encodingExists(name);
}
