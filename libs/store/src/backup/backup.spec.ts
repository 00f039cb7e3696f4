import { randomUUID } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { scratchFolder } from '@edgeai/testing';
import { BackupReader } from '../index';
import { framed, sha256 } from './backup-format';
import { backupContract, backupOf, expectBackupOfOneMoment, expectFilled } from './backup.contract';
import { fill, KEY, restoreTo } from './backup.contract';

const folder = scratchFolder();
const newLocation = () => ({ sqliteFile: join(folder.path, `${randomUUID()}.sqlite`) });
afterAll(folder.remove);

describe('backups on SQLite', () => backupContract(newLocation));

test('writes during a backup are not in it', () => expectBackupOfOneMoment(newLocation(), newLocation()));

describe('the file', () => {
  let chunks, other;
  beforeAll(async () => {
    const location = newLocation();
    await fill(location);
    [chunks, other] = [await backupOf(location), await backupOf(location)];
  });
  const check = async (parts, keys = [KEY]) => (await BackupReader.open(Readable.from(parts), keys)).check();
  const flipped = (part, at) =>
    chunks.with(part, chunks.at(part).with(at, chunks.at(part).at(at) ^ 1)).map((bytes) => Buffer.from(bytes));
  function withHead(changes) {
    const head = Buffer.from(JSON.stringify({ ...JSON.parse(chunks[0].subarray(20, -32)), ...changes }));
    return [chunks[0].subarray(0, 16), framed(head, sha256(head)), ...chunks.slice(1)];
  }

  test('shows neither the key, nor users, nor what the store keeps in the clear', () => {
    expect(Buffer.concat(chunks).toString('latin1')).not.toMatch(/kkkkkk|"ann"|left in the clear|userKeys/);
  });

  test.each([
    ['a bit of the head', () => flipped(0, 90), 'is damaged'],
    ['a bit of a batch', () => flipped(2, 100), 'is damaged'],
    ['a length', () => flipped(1, 0), 'incomplete or damaged'],
    ['a bit of the end', () => flipped(-1, -1), 'is damaged'],
    ['a missing batch', () => chunks.toSpliced(2, 1), 'is damaged'],
    ['batches in another order', () => chunks.toSpliced(1, 2, chunks[2], chunks[1]), 'is damaged'],
    ['a batch of another backup', () => chunks.with(2, other[2]), 'is damaged'],
    ['another date', () => withHead({ createdAt: '2020-01-01T00:00:00Z' }), 'is damaged'],
    ['half a batch', () => [chunks[0], chunks[1].subarray(0, 999)], 'ends early'],
    ['more after the end', () => [...chunks, Buffer.from('\n')], 'something follows'],
    ['nothing', () => [], 'is empty'],
    ['another kind of file', () => [Buffer.from('SQLite format 3\0')], 'not made by edgeai backup'],
    ['a newer file', () => [Buffer.from('EDGEAI-BACKUP 12\n')], /format 12.*Upgrade/],
    ['a newer store', () => withHead({ storeFormat: 99 }), /format 99.*Upgrade/],
  ])('is refused for %s', (_name, parts, message) => expect(check(parts())).rejects.toThrow(message));

  test('tells a wrong key from damage, and opens with any one of several', async () => {
    await expect(check(chunks, ['x'.repeat(32)])).rejects.toThrow('The key does not open this backup');
    await expect(check(chunks, ['x'.repeat(32), KEY])).resolves.toBeUndefined();
  });

  test('replaces a damaged database and its log, and leaves no draft', async () => {
    const target = newLocation();
    for (const suffix of ['', '-wal', '.restoring']) writeFileSync(target.sqliteFile + suffix, 'damage '.repeat(999));
    await expect(restoreTo(target, chunks)).rejects.toThrow(/cannot be read.*--force/);
    await restoreTo(target, chunks, { force: true });
    await expectFilled(target);
    expect(readdirSync(folder.path).filter((name) => !name.endsWith('.sqlite'))).toEqual([]);
  });
});
