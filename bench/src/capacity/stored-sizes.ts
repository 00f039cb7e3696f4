import { execFileSync } from 'node:child_process';
import type { Deployment } from '@edgeai/testing';
// eslint-disable-next-line no-restricted-syntax -- sizes on disk are no part of the store's port
import { MongoClient } from 'mongodb';
import { z } from 'zod';

export interface Sizes {
  /** Compressed and with the indexes, without the room that is free in the files. */
  mongodbBytes: number;
  qdrantBytes: number;
  points: number;
}

const statistics = z.object({ totalSize: z.number(), totalFreeStorageSize: z.number() });
const scrolled = z.object({ result: z.object({ points: z.array(z.unknown()) }) });
const aliased = z.object({ result: z.object({ aliases: z.tuple([z.object({ collection_name: z.string() })]) }) });

export async function collectionUrl({ qdrant }: Deployment): Promise<string> {
  const { aliases } = aliased.parse(await (await fetch(`${qdrant?.url ?? ''}/aliases`)).json()).result;
  return `${qdrant?.url ?? ''}/collections/${aliases[0].collection_name}`;
}

async function mongodbBytes(url: string): Promise<number> {
  const client = await MongoClient.connect(url);
  try {
    // The blocks that a checkpoint replaces count as free only after the next one.
    for (let checkpoint = 0; checkpoint < 2; checkpoint++) await client.db('admin').command({ fsync: 1 });
    const sizes = statistics.parse(await client.db('edgeai').command({ dbStats: 1, freeStorage: 1 }));
    return sizes.totalSize - sizes.totalFreeStorageSize;
  } finally {
    await client.close();
  }
}

export async function storedSizes(deployment: Deployment): Promise<Sizes> {
  const body = JSON.stringify({ limit: 1_000_000, with_payload: false });
  const page = await fetch(`${await collectionUrl(deployment)}/points/scroll`, { method: 'POST', body });
  // Blocks in use, as the engine's files are sparse. Its write-ahead log is of a fixed size.
  const usage = execFileSync('du', ['-s', '--block-size=1', '--exclude=wal', deployment.qdrant?.folder ?? '']);
  return {
    mongodbBytes: await mongodbBytes(deployment.mongodb?.url ?? ''),
    qdrantBytes: parseInt(usage.toString()),
    points: scrolled.parse(await page.json()).result.points.length,
  };
}
