import type { UserId } from '@edgeai/schemas';
import { SignJWT } from 'jose';

export function signToken(secret: string, userId: UserId, admin: boolean, days: number): Promise<string> {
  return new SignJWT(admin ? { role: 'admin' } : {})
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setSubject(userId)
    .setIssuedAt()
    .setExpirationTime(`${days} days`)
    .sign(Buffer.from(secret));
}
