import { randomUUID } from 'node:crypto';
import { eventually, startMongodb } from '@edgeai/testing';
import { MongoClient } from 'mongodb';
import { derivedDataContract } from '../derived-data.contract';
import { rotationContract } from '../rotation.contract';
import { storeContract } from '../store.contract';
import { MongodbDriver } from './mongodb-driver';

let server;
beforeAll(async () => (server = await startMongodb()));
afterAll(() => server?.remove());

describe('the store on MongoDB', () => {
  storeContract(() => ({ mongodbUri: `${server.url}/${randomUUID()}`, timeoutMs: 15_000 }));
});

describe('key rotation on MongoDB', () => {
  rotationContract(() => ({ mongodbUri: `${server.url}/${randomUUID()}`, timeoutMs: 15_000 }));
});

describe('derived data on MongoDB', () => {
  derivedDataContract(() => ({ mongodbUri: `${server.url}/${randomUUID()}`, timeoutMs: 15_000 }));
});

test('expired rows are removed by the TTL index, in the database "edgeai" when the URI names none', async () => {
  const driver = await MongodbDriver.connect(`${server.url}/?appName=test`, 15_000);
  const table = { name: 'notes', keys: [], expires: true, indexes: [] };
  await driver.ensure(table);
  for (const [id, expiresAt] of [
    ['short', Date.now()],
    ['kept', undefined],
  ]) {
    await driver.insert(table, { userId: 'ann', id, version: 1, keys: {}, sealed: Buffer.alloc(0), expiresAt });
  }
  const client = await MongoClient.connect(server.url);
  await eventually(async () => expect(await client.db('edgeai').collection('notes').distinct('id')).toEqual(['kept']));
  await Promise.all([client.close(), driver.close()]);
});

test('wrong credentials are not mistaken for an outage', async () => {
  const uri = server.url.replace('//', '//nobody:wrong@');
  await expect(MongodbDriver.connect(uri, 15_000)).rejects.toMatchObject({ code: 'misconfigured' });
});

describe('writes that arrive together', () => {
  const table = { name: 'notes', keys: [], indexes: [] };
  let client, driver;
  const admin = (command) => client.db('admin').command(command);
  const writes = (ids) =>
    [...ids].map((id) => driver.insert(table, { userId: 'ann', id, version: 1, keys: {}, sealed: Buffer.alloc(0) }));
  const bulkWrites = async () => Number((await admin({ serverStatus: 1 })).metrics.commands.bulkWrite.total);
  beforeEach(async () => {
    client = await MongoClient.connect(server.url);
    driver = await MongodbDriver.connect(`${server.url}/${randomUUID()}`, 15_000);
  });
  afterEach(() => Promise.all([client.close(), driver.close()]));

  test('are one command', async () => {
    const before = await bulkWrites();
    expect(await Promise.all(writes('aba'))).toEqual([true, true, false]);
    expect(await bulkWrites()).toBe(before + 1);
  });

  test.each([
    ['are not known to be durable', { writeConcernError: { code: 64, errmsg: 'waiting for replication timed out' } }],
    ['meet a server that is shutting down', { errorCode: 91 }],
    ['lose their connection', { closeConnection: true }],
  ])('and %s all fail as an outage', async (_, fault) => {
    await admin({
      configureFailPoint: 'failCommand',
      mode: { times: 1 },
      data: { failCommands: ['bulkWrite'], ...fault },
    });
    const outcomes = await Promise.allSettled(writes('ab'));
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual(['backend_unavailable', 'backend_unavailable']);
  });
});
