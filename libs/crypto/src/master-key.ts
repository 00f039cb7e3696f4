import { createSecretKey, type KeyObject, randomBytes, scrypt } from 'node:crypto';
import { DomainError, hasCode } from '@edgeai/errors';
import { seal, unseal } from './seal';

/** Stored beside the data: enough to derive the key from the secret again and to recognise a wrong secret. */
export interface MasterKeyRecord {
  salt: string;
  check: string;
}

// ENCRYPTION_KEY may be a passphrase, so it is stretched. These costs are part of the stored format.
const SCRYPT = { N: 2 ** 15, r: 8, p: 1, maxmem: 64 * 1024 * 1024 };
const CHECK_BINDING = ['master-key-check'];

function derive(secret: string, salt: string): Promise<KeyObject> {
  return new Promise((resolve, reject) => {
    scrypt(secret, Buffer.from(salt, 'base64'), 32, SCRYPT, (error, key) =>
      error ? reject(error) : resolve(createSecretKey(key)),
    );
  });
}

/** Wraps users' data keys, and seals nothing else. */
export class MasterKey {
  private constructor(private readonly key: KeyObject) {}

  static async create(secret: string): Promise<{ masterKey: MasterKey; record: MasterKeyRecord }> {
    const salt = randomBytes(16).toString('base64');
    const key = await derive(secret, salt);
    const check = seal(key, CHECK_BINDING, Buffer.alloc(0)).toString('base64');
    return { masterKey: new MasterKey(key), record: { salt, check } };
  }

  static async unlock(secret: string, record: MasterKeyRecord): Promise<MasterKey> {
    const key = await derive(secret, record.salt);
    try {
      unseal(key, CHECK_BINDING, Buffer.from(record.check, 'base64'));
    } catch (cause) {
      if (!hasCode(cause, 'unreadable_data')) throw cause;
      throw new DomainError(
        'misconfigured',
        'ENCRYPTION_KEY is not the key this data was encrypted with. Start again with the original key. ' +
          'Nothing was changed.',
        { cause },
      );
    }
    return new MasterKey(key);
  }

  wrap(userId: string, dataKey: Buffer): Buffer {
    return seal(this.key, ['data-key', userId], dataKey);
  }

  unwrap(userId: string, wrapped: Buffer): Buffer {
    return unseal(this.key, ['data-key', userId], wrapped);
  }
}
