import { DomainError } from '@edgeai/errors';
import { MasterKey, type MasterKeyRecord } from './master-key';

/** What a process was started with. Either may be the one that the data is under. */
export interface Secrets {
  encryptionKey: string;
  previousEncryptionKey?: string;
}

export interface Unlocked {
  masterKey: MasterKey;
  byPrevious: boolean;
}

export async function unlockWith(secrets: Secrets, record: MasterKeyRecord): Promise<Unlocked> {
  const { encryptionKey, previousEncryptionKey: previous } = secrets;
  const byCurrent = await MasterKey.unlock(encryptionKey, record);
  const masterKey = byCurrent ?? (previous === undefined ? undefined : await MasterKey.unlock(previous, record));
  if (masterKey) return { masterKey, byPrevious: !byCurrent };

  const fault =
    previous === undefined ? 'ENCRYPTION_KEY is not' : 'Neither ENCRYPTION_KEY nor ENCRYPTION_KEY_PREVIOUS is';
  const key = record.retired ? 'the key that it was last rotated to' : 'the original key';
  throw new DomainError(
    'misconfigured',
    `${fault} the key this data was encrypted with. Start again with ${key}. ` +
      'To change to a new key, give that one as ENCRYPTION_KEY_PREVIOUS. Nothing was changed.',
  );
}
