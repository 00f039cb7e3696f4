import { createCipheriv, createDecipheriv, type KeyObject, randomBytes } from 'node:crypto';
import { DomainError } from '@edgeai/errors';

// A sealed value is: version (1 byte), nonce (12), ciphertext, tag (16).
const VERSION = 1;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const HEADER_BYTES = 1 + NONCE_BYTES;
const NONCES_AT_ONCE = 128;

let unusedNonces = Buffer.alloc(0);

/** Where a sealed value belongs. It is authenticated, so the value cannot be moved anywhere else. */
export type Binding = readonly string[];

function associatedData(binding: Binding): Buffer {
  return Buffer.from(JSON.stringify([VERSION, ...binding]));
}

/** A call for random bytes takes as long as sealing a short text, whatever their number. */
function newNonce(): Buffer {
  if (unusedNonces.length === 0) unusedNonces = randomBytes(NONCE_BYTES * NONCES_AT_ONCE);
  const nonce = unusedNonces.subarray(0, NONCE_BYTES);
  unusedNonces = unusedNonces.subarray(NONCE_BYTES);
  return nonce;
}

export function seal(key: KeyObject, binding: Binding, plain: Buffer): Buffer {
  const nonce = newNonce();
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(associatedData(binding));
  return Buffer.concat([Buffer.of(VERSION), nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export function unseal(key: KeyObject, binding: Binding, sealed: Buffer): Buffer {
  if (sealed.length < HEADER_BYTES + TAG_BYTES || sealed[0] !== VERSION) {
    throw new DomainError('unreadable_data', 'A sealed value is damaged or was written by a newer version.');
  }
  const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(1, HEADER_BYTES), { authTagLength: TAG_BYTES })
    .setAAD(associatedData(binding))
    .setAuthTag(sealed.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([decipher.update(sealed.subarray(HEADER_BYTES, -TAG_BYTES)), decipher.final()]);
  } catch (cause) {
    throw new DomainError('unreadable_data', 'A sealed value was altered, moved or sealed with another key.', {
      cause,
    });
  }
}
