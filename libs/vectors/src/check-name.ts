import { DomainError } from '@edgeai/errors';

/** A collection's name becomes part of table names and URLs. */
export function checkName(collection: string): void {
  if (/^[a-z0-9_]+$/.test(collection)) return;
  throw new DomainError('invalid_request', "A collection's name is lower-case letters, digits and underscores.");
}
