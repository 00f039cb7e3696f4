import { DomainError } from '@edgeai/errors';
import type { UserId } from '@edgeai/schemas';

export interface Identity {
  userId: UserId;
  admin: boolean;
  credential: 'token' | 'api-key';
}

export function requireAdmin(identity: Identity): void {
  if (!identity.admin)
    throw new DomainError('forbidden', 'This needs an admin token: edgeai token --user NAME --admin');
}
