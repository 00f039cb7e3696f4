import { type Deployment, isCluster, readFolder } from '@edgeai/testing';
import { BSON, MongoClient } from 'mongodb';

/** Everything in the store. MongoDB compresses its files, so its documents are read through the server. */
export async function storedBytes(deployment: Deployment) {
  if (!isCluster) return readFolder(deployment.dataFolder);
  const client = await MongoClient.connect(deployment.mongodb.url);
  const dump = {};
  for (const collection of await client.db('edgeai').collections()) {
    const documents = [...(await collection.find().toArray()), ...(await collection.indexes())];
    dump[collection.collectionName] = documents
      .map((entry) => Buffer.from(BSON.serialize(entry)).toString('latin1'))
      .join();
  }
  await client.close();
  return dump;
}
