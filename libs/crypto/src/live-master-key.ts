import { DomainError, hasCode } from '@edgeai/errors';
import type { MasterKey, MasterKeyRecord } from './master-key';
import { type Secrets, unlockWith } from './secrets';

/** The master key of a process that runs while another one rotates it. */
export class LiveMasterKey {
  /** A refusal is remembered too, since each attempt costs a run of scrypt. */
  private latest: { salt: string; masterKey: Promise<MasterKey> };

  constructor(
    private known: MasterKey,
    private readonly secrets: () => Secrets,
    private readonly readRecord: () => Promise<MasterKeyRecord>,
  ) {
    this.latest = { salt: known.record.salt, masterKey: Promise.resolve(known) };
  }

  /** With the key that is stored now, which need not be the one in ENCRYPTION_KEY: other replicas may lack that. */
  async wrap(userId: string, dataKey: Buffer): Promise<Buffer> {
    return (await this.current()).wrap(userId, dataKey);
  }

  async unwrap(userId: string, wrapped: Buffer): Promise<Buffer> {
    try {
      return this.known.unwrap(userId, wrapped);
    } catch (error) {
      if (!hasCode(error, 'unreadable_data')) throw error;
      return (await this.current()).unwrap(userId, wrapped);
    }
  }

  private async current(): Promise<MasterKey> {
    const record = await this.readRecord();
    if (record.salt !== this.latest.salt) this.latest = { salt: record.salt, masterKey: this.follow(record) };
    return this.latest.masterKey;
  }

  private async follow(record: MasterKeyRecord): Promise<MasterKey> {
    try {
      return (this.known = (await unlockWith(this.secrets(), record)).masterKey);
    } catch (cause) {
      if (!hasCode(cause, 'misconfigured')) throw cause;
      // The data is sound and a replica with the new key can serve it, so work must be retried and not failed.
      const message =
        'The encryption key was rotated, and this process lacks it. Restart it with the new ENCRYPTION_KEY.';
      throw new DomainError('backend_unavailable', message, { cause });
    }
  }
}
