import { createSecretKey, type KeyObject, randomBytes, scrypt } from 'node:crypto';
import { DomainError, hasCode } from '@edgeai/errors';
import { type Binding, seal, unseal } from './seal';

/** Stored beside the data: enough to derive the key from the secret again and to recognise a wrong secret. */
export interface MasterKeyRecord {
  salt: string;
  check: string;
  /** The master keys before this one, newest first, each sealed with this one. */
  retired?: string[];
}

// ENCRYPTION_KEY may be a passphrase, so it is stretched. These costs are part of the stored format.
const SCRYPT = { N: 2 ** 15, r: 8, p: 1, maxmem: 64 * 1024 * 1024 };
const CHECK_BINDING = ['master-key-check'];
const RETIRED_BINDING = ['retired-master-key'];

function derive(secret: string, salt: string): Promise<KeyObject> {
  return new Promise((resolve, reject) => {
    scrypt(secret, Buffer.from(salt, 'base64'), 32, SCRYPT, (error, key) =>
      error ? reject(error) : resolve(createSecretKey(key)),
    );
  });
}

function unsealIfOwn(key: KeyObject, binding: Binding, sealed: Buffer): Buffer | undefined {
  try {
    return unseal(key, binding, sealed);
  } catch (error) {
    if (hasCode(error, 'unreadable_data')) return undefined;
    throw error;
  }
}

/**
 * Wraps users' data keys. It also unwraps what the keys before it wrapped, so one write replaces a master key, and a
 * data key that is wrapped again late, or never, is not lost.
 */
export class MasterKey {
  private constructor(
    private readonly key: KeyObject,
    private readonly retired: readonly KeyObject[],
    readonly record: MasterKeyRecord,
  ) {}

  static async create(secret: string, predecessor?: MasterKey): Promise<MasterKey> {
    const salt = randomBytes(16).toString('base64');
    const key = await derive(secret, salt);
    const check = seal(key, CHECK_BINDING, Buffer.alloc(0)).toString('base64');
    const retired = predecessor ? [predecessor.key, ...predecessor.retired] : [];
    const sealed = retired.map((old) => seal(key, RETIRED_BINDING, old.export()).toString('base64'));
    return new MasterKey(key, retired, { salt, check, ...(predecessor && { retired: sealed }) });
  }

  /** Undefined when the record was not made from this secret. */
  static async unlock(secret: string, record: MasterKeyRecord): Promise<MasterKey | undefined> {
    const key = await derive(secret, record.salt);
    if (!unsealIfOwn(key, CHECK_BINDING, Buffer.from(record.check, 'base64'))) {
      // A key file that PowerShell has put back is in UTF-16. Data may also have been created under it as it reads.
      return secret.includes('\0') ? MasterKey.unlock(secret.replace(/[\0\ufffd]/g, '').trim(), record) : undefined;
    }
    const retired = (record.retired ?? []).map((old) => unseal(key, RETIRED_BINDING, Buffer.from(old, 'base64')));
    return new MasterKey(
      key,
      retired.map((bytes) => createSecretKey(bytes)),
      record,
    );
  }

  wrap(userId: string, dataKey: Buffer): Buffer {
    return seal(this.key, ['data-key', userId], dataKey);
  }

  unwrap(userId: string, wrapped: Buffer): Buffer {
    for (const key of [this.key, ...this.retired]) {
      const dataKey = unsealIfOwn(key, ['data-key', userId], wrapped);
      if (dataKey) return dataKey;
    }
    throw new DomainError('unreadable_data', "A user's data key was altered, moved or wrapped with another key.");
  }

  /** Undefined when this very key wrapped it already. */
  rewrap(userId: string, wrapped: Buffer): Buffer | undefined {
    if (unsealIfOwn(this.key, ['data-key', userId], wrapped)) return undefined;
    return this.wrap(userId, this.unwrap(userId, wrapped));
  }
}
