import { createHash } from 'node:crypto';
import type { Origin } from '@edgeai/store';

const CONTENT_PREFIX = 'edgeai-content-';
const MAX_UID_LENGTH = 500;

function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}

/** For a record that came with no id, so that it is found again even after the user has edited it. */
export function contentUid(content: unknown): string {
  return CONTENT_PREFIX + digest(content);
}

export function isSourceUid(uid: string | null | undefined): boolean {
  return typeof uid === 'string' && !uid.startsWith(CONTENT_PREFIX);
}

export function fittedUid(uid: string): string {
  return uid.length > MAX_UID_LENGTH ? digest(uid) : uid;
}

/** The new record's id derives from its uid, so two gateways that import one file write one record. */
export function originOf(uid: string): Origin {
  return { key: `import\n${uid}`, request: null };
}

/** The id to export a record under. Nothing keeps a user from giving two records one uid, so `used` is checked. */
export function exportedUid({ id, uid }: { id: string; uid: string | null }, used: Set<string>): string {
  const chosen = uid === null || used.has(uid) ? id : uid;
  used.add(chosen);
  return chosen;
}
