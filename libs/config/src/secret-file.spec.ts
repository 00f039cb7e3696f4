import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@edgeai/testing';
import { readOrGenerate } from './secret-file';

const folder = scratchFolder();
afterAll(folder.remove);

test.each([
  ['\ufeff', 'utf8'],
  ['\ufeff', 'utf16le'],
  ['', 'utf16le'],
])('a key that Windows saved with the mark %j in %s is the same key', (mark, encoding) => {
  const [file, key] = [join(folder.path, 'encryption.key'), 'a-key-of-more-than-thirty-two-characters'];
  writeFileSync(file, `${mark}${key}\r\n`, encoding);
  expect(readOrGenerate(file, 'ENCRYPTION_KEY')).toBe(key);
});
