import { MasterKey } from '@edgeai/crypto';
import { DomainError, hasCode } from '@edgeai/errors';
import { requireFormat } from '../header';
import { formatAfter, migrations } from '../migrations';
import { type Batch, decodeBatch, FrameSeal, type Head, headSchema, KEY_OWNER, sha256 } from './backup-format';
import { SIGNATURE, VERSION } from './backup-format';
import { type BackupReport, tally } from './backup-report';
import { ByteReader } from './byte-reader';

const DIGEST_BYTES = 32;
/** Far more than a batch has. A damaged length must not have the whole file read into memory. */
const MAX_FRAME_BYTES = 256 * 1024 * 1024;

function refusal(fault: string, cause?: unknown): DomainError {
  return new DomainError('unreadable_file', `${fault} Nothing was changed.`, { cause });
}

function damaged(position: number, cause?: unknown): DomainError {
  return refusal(`The backup is damaged, in the part that begins at byte ${position}.`, cause);
}

async function readVersion(bytes: ByteReader): Promise<void> {
  let line = (await bytes.take(SIGNATURE.length)).toString('latin1');
  if (line !== SIGNATURE) {
    throw refusal(
      line === ''
        ? 'The file is empty.'
        : 'The file was not made by edgeai backup, or has been compressed or converted since.',
    );
  }
  for (let read = 0; read < 8 && !line.endsWith('\n'); read++) line += (await bytes.take(1)).toString('latin1');
  const version = Number(/ ([1-9]\d*)\n$/.exec(line)?.[1]);
  if (Number.isNaN(version)) throw damaged(0);
  if (version > VERSION) {
    throw refusal(
      `The backup is in format ${version}, and this version of EdgeAI reads up to format ${VERSION}. Upgrade EdgeAI.`,
    );
  }
}

async function readFrame(bytes: ByteReader): Promise<Buffer> {
  const { position } = bytes;
  const exactly = async (length: number): Promise<Buffer> => {
    const taken = await bytes.take(length);
    if (taken.length < length)
      throw refusal(`The backup is incomplete or damaged: it ends early, after ${bytes.position} bytes.`);
    return taken;
  };
  const length = (await exactly(4)).readUInt32BE();
  if (length > MAX_FRAME_BYTES) throw damaged(position);
  return exactly(length);
}

/** A backup whose format and key have been checked. The rest is checked as it is read, which can be done once. */
export class BackupReader {
  /** Complete once every batch has been read. */
  readonly report: BackupReport;

  private constructor(
    private readonly bytes: ByteReader,
    private readonly frames: FrameSeal,
    readonly head: Head,
    readonly masterKey: MasterKey,
    /** Which of the keys opened it. */
    readonly secret: string,
  ) {
    this.report = { createdAt: head.createdAt, users: 0, rows: 0 };
  }

  static async open(source: AsyncIterable<Buffer>, secrets: readonly string[]): Promise<BackupReader> {
    const bytes = new ByteReader(source);
    await readVersion(bytes);
    const frame = await readFrame(bytes);
    const [json, digest] = [frame.subarray(0, -DIGEST_BYTES), frame.subarray(-DIGEST_BYTES)];
    // Without this, damage to the head would look like a wrong key.
    if (!sha256(json).equals(digest)) throw damaged(0);
    const head = headSchema.parse(JSON.parse(json.toString()));
    requireFormat(head.storeFormat, formatAfter(migrations));
    for (const secret of secrets) {
      const masterKey = await MasterKey.unlock(secret, head.masterKey);
      if (!masterKey) continue;
      const fileKey = masterKey.unwrap(KEY_OWNER, Buffer.from(head.fileKey, 'base64'));
      return new BackupReader(bytes, new FrameSeal(fileKey, digest), head, masterKey, secret);
    }
    const fault =
      secrets.length === 0 ? 'There is no key here to open the backup.' : 'The key does not open this backup.';
    const advice = `Give the key that the data had on ${head.createdAt.slice(0, 10)}, with --key-file or in ENCRYPTION_KEY.`;
    throw new DomainError('misconfigured', `${fault} ${advice} Nothing was changed.`);
  }

  async *batches(): AsyncGenerator<Batch> {
    for (let content = await this.next(); content.length > 0; content = await this.next()) {
      const batch = decodeBatch(content);
      tally(this.report, batch);
      yield batch;
    }
    if ((await this.bytes.take(1)).length > 0) throw refusal('The backup is damaged: something follows its end.');
  }

  /** Reads to the end, and keeps nothing. */
  async check(): Promise<void> {
    const batches = this.batches();
    while (!(await batches.next()).done);
  }

  private async next(): Promise<Buffer> {
    const { position } = this.bytes;
    const sealed = await readFrame(this.bytes);
    try {
      return this.frames.open(sealed);
    } catch (error) {
      throw hasCode(error, 'unreadable_data') ? damaged(position, error) : error;
    }
  }
}
