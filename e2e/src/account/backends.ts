import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Redis } from 'ioredis';
import { MongoClient } from 'mongodb';

/** The number of rows in each table of the store, as the database itself lists them. */
export async function rowCounts({ environment }) {
  if (environment.MONGODB_URI) {
    const client = await MongoClient.connect(environment.MONGODB_URI);
    const tables = await client.db('edgeai').collections();
    const counts = await Promise.all(tables.map(async (each) => [each.collectionName, await each.countDocuments()]));
    await client.close();
    return Object.fromEntries(counts);
  }
  const database = new Sqlite(join(environment.EDGEAI_DATA_DIR, 'edgeai.sqlite'));
  const tables = database.prepare(`SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB '*_terms'`);
  const count = (name) => database.prepare(`SELECT count(*) FROM "${name}"`).pluck().get();
  const counts = Object.fromEntries(
    tables
      .pluck()
      .all()
      .map((name) => [name, count(name)]),
  );
  database.close();
  return counts;
}

/** The name and the content of every key. */
export async function redisContent(url: string) {
  const redis = new Redis(url);
  const reads = {
    string: (key) => redis.get(key),
    hash: (key) => redis.hgetall(key),
    list: (key) => redis.lrange(key, 0, -1),
    set: (key) => redis.smembers(key),
    zset: (key) => redis.zrange(key, 0, -1),
    stream: (key) => redis.xrange(key, '-', '+'),
    none: () => 'expired meanwhile',
  };
  const content = {};
  for (const key of await redis.keys('*')) content[key] = key + JSON.stringify(await reads[await redis.type(key)](key));
  redis.disconnect();
  return content;
}
