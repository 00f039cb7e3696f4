import { createHmac, createSecretKey, hkdfSync, type KeyObject } from 'node:crypto';
import { type Binding, seal, unseal } from './seal';

function subkey(dataKey: Buffer, purpose: string): KeyObject {
  return createSecretKey(Buffer.from(hkdfSync('sha256', dataKey, '', `edgeai ${purpose}`, 32)));
}

/** One user's data key. Every streamed token uses up a nonce, so messages have a subkey apart from records. */
export class UserKey {
  private readonly recordKey: KeyObject;
  private readonly messageKey: KeyObject;
  private readonly hashKey: KeyObject;

  constructor(
    private readonly userId: string,
    dataKey: Buffer,
  ) {
    this.recordKey = subkey(dataKey, 'records');
    this.messageKey = subkey(dataKey, 'messages');
    this.hashKey = subkey(dataKey, 'hashes');
  }

  sealBytes(binding: Binding, bytes: Buffer): Buffer {
    return seal(this.recordKey, [this.userId, ...binding], bytes);
  }

  openBytes(binding: Binding, sealed: Buffer): Buffer {
    return unseal(this.recordKey, [this.userId, ...binding], sealed);
  }

  sealRecord(binding: Binding, text: string): Buffer {
    return this.sealBytes(binding, Buffer.from(text));
  }

  openRecord(binding: Binding, sealed: Buffer): string {
    return this.openBytes(binding, sealed).toString();
  }

  /** Seals a JSON value for its way through a queue. */
  sealMessage(binding: Binding, value: object): string {
    return seal(this.messageKey, [this.userId, ...binding], Buffer.from(JSON.stringify(value))).toString('base64');
  }

  openMessage(binding: Binding, sealed: string): unknown {
    return JSON.parse(unseal(this.messageKey, [this.userId, ...binding], Buffer.from(sealed, 'base64')).toString());
  }

  /** A look-up hash, in hexadecimal: equal for equal text of one user and purpose, and unrelated otherwise. */
  hash(purpose: string, text: string): string {
    return createHmac('sha256', this.hashKey)
      .update(JSON.stringify([purpose, text]))
      .digest('hex');
  }
}
