import { join } from 'node:path';
import { type Deployment, isCluster, readFolder, scratchFolder } from '@edgeai/testing';
import Sqlite from 'better-sqlite3';
import { BSON, MongoClient } from 'mongodb';

/** The payload of every point. Qdrant's files would still hold those that were deleted. */
async function qdrantPoints(url: string) {
  const call = async (path, init?) => (await (await fetch(url + path, init)).json()).result;
  const [alias] = (await call('/aliases')).aliases;
  const body = JSON.stringify({ limit: 10_000, with_payload: true });
  return alias && (await call(`/collections/${alias.collection_name}/points/scroll`, { method: 'POST', body }));
}

/** Everything in the store and the index. MongoDB compresses its files, so its documents are read through the server. */
export async function storedBytes(deployment: Deployment) {
  if (!isCluster) return readFolder(deployment.dataFolder);
  const client = await MongoClient.connect(deployment.mongodb.url);
  const dump = { qdrant: JSON.stringify(await qdrantPoints(deployment.qdrant.url)) };
  for (const collection of await client.db('edgeai').collections()) {
    const documents = [...(await collection.find().toArray()), ...(await collection.indexes())];
    dump[collection.collectionName] = documents
      .map((entry) => Buffer.from(BSON.serialize(entry)).toString('latin1'))
      .join();
  }
  await client.close();
  return dump;
}

/** The same without the stale copies of rows that SQLite can leave in the unused part of a page. */
export async function liveBytes(deployment: Deployment) {
  if (isCluster) return Object.values(await storedBytes(deployment)).join();
  const copies = scratchFolder();
  for (const name of ['edgeai.sqlite', 'search.sqlite']) {
    const database = new Sqlite(join(deployment.dataFolder, name), { readonly: true });
    database.prepare('VACUUM INTO ?').run(join(copies.path, name));
    database.close();
  }
  const bytes = Object.values(readFolder(copies.path)).join();
  copies.remove();
  return bytes;
}
