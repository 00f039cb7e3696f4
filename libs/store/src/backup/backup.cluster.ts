import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { eventually, freePort, located, ManagedProcess, scratchFolder, startMongodb } from '@edgeai/testing';
import { jest } from '@jest/globals';
import { Collection, MongoClient } from 'mongodb';
import { backupContract, backupOf, expectBackupOfOneMoment, expectFilled } from './backup.contract';
import { fill, restoreTo, rowsAt, withStore } from './backup.contract';

const folder = scratchFolder();
let server, replica;
beforeAll(async () => (server = await startMongodb()));
afterAll(async () => {
  await Promise.all([server?.remove(), replica?.stop()]);
  folder.remove();
});
const newLocation = () => ({ mongodbUri: `${server.url}/${randomUUID()}`, timeoutMs: 15_000 });
const newFile = () => ({ sqliteFile: join(folder.path, `${randomUUID()}.sqlite`) });

describe('backups on MongoDB', () => backupContract(newLocation));

test('a store moves from SQLite to MongoDB and back, row for row', async () => {
  const [source, middle, target] = [newFile(), newLocation(), newFile()];
  await fill(source);
  await restoreTo(middle, await backupOf(source));
  await expectFilled(middle);
  await restoreTo(target, await backupOf(middle));
  expect(await rowsAt(target)).toEqual(await rowsAt(source));
  await expectFilled(target);
});

test('a single server that is written to gives no backup', async () => {
  const source = newLocation();
  await fill(source);
  const meanwhile = (written) =>
    written === 1 && withStore(source, (_notes, store) => store.blobs.delete('ann', 'file'));
  await expect(backupOf(source, { meanwhile })).rejects.toThrow('The data changed during the backup');
});

test("a restore that breaks off among the renames leaves a store that will not open, and others' collections alone", async () => {
  const location = newLocation();
  await fill(location);
  const client = await MongoClient.connect(location.mongodbUri);
  await client.db().collection('invoices').insertOne({ total: 3 });
  const chunks = await backupOf(location);
  const rename = Collection.prototype.rename;
  const broken = jest
    .spyOn(Collection.prototype, 'rename')
    .mockImplementationOnce(rename)
    .mockRejectedValue(new Error('cut'));
  await expect(restoreTo(location, chunks, { force: true })).rejects.toThrow('cut');
  broken.mockRestore();
  await expect(expectFilled(location)).rejects.toThrow('A restore of this store has not finished');

  await restoreTo(location, chunks, { force: true });
  await expectFilled(location);
  const names = (await client.db().collections()).map(({ collectionName }) => collectionName);
  expect(names.sort()).toEqual(['blobs', 'erasures', 'header', 'invoices', 'notes', 'userKeys']);
  await client.close();
});

test('a replica set is backed up as of one moment while it is written to', async () => {
  const host = `127.0.0.1:${await freePort()}`;
  const flags = ['--bind_ip', '127.0.0.1', '--port', host.split(':')[1], '--dbpath', folder.path, '--nounixsocket'];
  replica = new ManagedProcess(located('mongod'), [...flags, '--replSet', 'test']);
  await replica.printed(/Waiting for connections/);
  const client = await MongoClient.connect(`mongodb://${host}/?directConnection=true`);
  await client.db('admin').command({ replSetInitiate: { _id: 'test', members: [{ _id: 0, host }] } });
  await eventually(async () => expect((await client.db().command({ hello: 1 })).isWritablePrimary).toBe(true));
  await client.close();
  const at = (name) => ({ mongodbUri: `mongodb://${host}/${name}`, timeoutMs: 15_000 });
  await expectBackupOfOneMoment(at('source'), at('target'));
});
