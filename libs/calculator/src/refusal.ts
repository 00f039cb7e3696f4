import { DomainError } from '@edgeai/errors';

export function refusal(message: string): DomainError {
  return new DomainError('invalid_request', message);
}
