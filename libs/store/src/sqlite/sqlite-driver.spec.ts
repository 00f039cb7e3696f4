import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLogger } from '@edgeai/telemetry';
import { scratchFolder } from '@edgeai/testing';
import { jest } from '@jest/globals';
import Sqlite from 'better-sqlite3';
import { derivedDataContract } from '../derived-data.contract';
import { rotationContract } from '../rotation.contract';
import { storeContract } from '../store.contract';
import { SqliteDriver } from './sqlite-driver';

const folder = scratchFolder();
const newFile = () => join(folder.path, `${randomUUID()}.sqlite`);
const logger = createLogger('test', 'silent');
afterAll(folder.remove);

describe('the store on SQLite', () => storeContract(() => ({ sqliteFile: newFile() })));
describe('key rotation on SQLite', () => rotationContract(() => ({ sqliteFile: newFile() })));
describe('derived data on SQLite', () => derivedDataContract(() => ({ sqliteFile: newFile() })));

test('expired rows are removed from the file', async () => {
  jest.useFakeTimers({ doNotFake: ['setImmediate'] });
  const file = newFile();
  const driver = new SqliteDriver(file, logger);
  const table = { name: 'notes', keys: [], expires: true, indexes: [] };
  await driver.ensure(table);
  for (const [id, life] of [
    ['short', 1000],
    ['long', 600_000],
  ]) {
    await driver.insert(table, {
      userId: 'ann',
      id,
      version: 1,
      keys: {},
      sealed: Buffer.alloc(0),
      expiresAt: Date.now() + life,
    });
  }
  await jest.advanceTimersByTimeAsync(60_000);
  jest.useRealTimers();
  await driver.close();
  expect(new Sqlite(file).prepare('SELECT id FROM notes').pluck().all()).toEqual(['long']);
});

test('a file that is not a database is named', () => {
  const file = newFile();
  writeFileSync(file, 'not a database, and long enough to be read as a header');
  expect(() => new SqliteDriver(file, logger)).toThrow(`${file} cannot be opened`);
});
