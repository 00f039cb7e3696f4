import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@edgeai/testing';
import { jest } from '@jest/globals';
import Sqlite from 'better-sqlite3';
import { lockDatabase, openDatabase } from './open-database';

const folder = scratchFolder();
afterEach(() => jest.restoreAllMocks());
afterAll(folder.remove);

test('a new file and its folder are private', () => {
  const file = join(folder.path, 'new', 'private.sqlite');
  openDatabase(file).close();
  expect([join(file, '..'), file].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
});

test('a file that is not a database is not left open', () => {
  const file = join(folder.path, 'text.sqlite');
  writeFileSync(file, 'not a database, and long enough to be read as a header');
  const pragma = jest.spyOn(Sqlite.prototype, 'pragma');
  expect(() => openDatabase(file)).toThrow('cannot be opened');
  expect(pragma.mock.contexts.map(({ open }) => open)).toEqual([false]);
});

test('a lock that is taken leaves no handle open, and can be had once it is given up', () => {
  const file = join(folder.path, 'lock');
  const held = lockDatabase(file);
  const exec = jest.spyOn(Sqlite.prototype, 'exec');
  expect(lockDatabase(file)).toBeUndefined();
  expect(exec.mock.contexts.map(({ open }) => open)).toEqual([false]);
  held.close();
  expect(lockDatabase(file)?.close()).toBeDefined();
});
