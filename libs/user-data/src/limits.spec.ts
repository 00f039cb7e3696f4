import { buffer } from 'node:stream/consumers';
import { byteLines } from '@edgeai/batches';
import { limitTests, zipFile } from '@edgeai/testing';
import yazl from 'yazl';
import { z } from 'zod';
import { Archive } from './archive';
import { FORMAT, KIND, MANIFEST } from './manifest';
import { readLine } from './read-line';
import { section } from './section';
import { ZipReader } from './zip/zip-reader';

/** The zip at both ends of a file of this size, so that its directory is found without a large file. */
function sourceOf(zip, size = zip.length) {
  const tail = Buffer.concat([Buffer.alloc(Math.min(size - zip.length, 2 ** 17)), zip]);
  const start = size - tail.length;
  return { size, pieceAt: async (byte) => (byte >= start ? { start, bytes: tail } : { start: 0, bytes: zip }) };
}

/** Four entries that claim `unpacked(the size of the file)` between them. */
function openClaiming(unpacked, size = undefined) {
  const zip = zipFile({ a: 'a', b: 'b', c: 'c', d: 'd' });
  const total = unpacked(size ?? zip.length);
  for (let [entry, at] = [0, 0]; entry < 4; entry++) {
    at = zip.indexOf('PK\x01\x02', at + 1);
    zip.writeUInt32LE(Math.floor((total + entry) / 4), at + 24);
  }
  return ZipReader.open(sourceOf(zip, size));
}

/** The entries are only claimed, so a count that passes ends in the complaint that they are missing. */
async function openCounting(count) {
  const writer = new yazl.ZipFile();
  writer.end({ forceZip64Format: true });
  const zip = await buffer(writer.outputStream);
  zip.writeBigUInt64LE(BigInt(count), zip.indexOf('PK\x06\x06') + 32);
  return ZipReader.open(sourceOf(zip)).catch(({ code, message }) => (code === 'unreadable_file' ? undefined : message));
}

async function readText(text) {
  for await (const bytes of byteLines([Buffer.from(text)])) readLine(bytes);
}

const notes = section({ name: 'notes', collection: 'notes', schema: z.object({ text: z.string() }) });
const adopt = (record) => notes.adopt(record, { store: { named: () => ({ insert: async () => ({}) }) } });
const manifest = JSON.stringify({ kind: KIND, format: FORMAT });

test.each(
  limitTests('Account', {
    'Files in an export': { refusal: /100,000 files/, attempts: openCounting },
    'What it unpacks to, beyond 50 times its size': {
      refusal: /unpacks to/,
      attempts: (bytes) => openClaiming((size) => bytes + 50 * size),
    },
    'What any export unpacks to': { refusal: /unpacks to/, attempts: (bytes) => openClaiming(() => bytes, 2 ** 30) },
    'Its manifest': {
      refusal: /manifest.json is damaged/,
      attempts: (size) => Archive.open(sourceOf(zipFile({ [MANIFEST]: manifest.padEnd(size) }))),
    },
    'Line of a record': { refusal: /longer than/, attempts: (size) => readText('{}'.padEnd(size)) },
    'Nesting of a record': { refusal: /nested/, attempts: (size) => readText('['.repeat(size) + ']'.repeat(size)) },
    'Record as it is stored': {
      refusal: /too large to store/,
      attempts: (size) => adopt({ id: 'a', text: 'x'.repeat(size - '{"text":""}'.length) }),
    },
    'Id of a record': { refusal: /not an id/, attempts: (size) => adopt({ id: 'a'.repeat(size), text: '' }) },
  }),
)('%s', (_name, check) => check());
