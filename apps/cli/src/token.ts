import { signToken } from '@edgeai/accounts';
import { loadSettings, resolveSecret } from '@edgeai/config';
import { parseInput, userIdSchema } from '@edgeai/schemas';
import { decodeJwt } from 'jose';
import { z } from 'zod';
import { printEither } from './output/print';

const optionsSchema = z.object({
  user: userIdSchema,
  admin: z.boolean(),
  json: z.boolean(),
  days: z.coerce.number('must be a number').int('must be a whole number').min(1).max(3650),
});

export async function printToken(options: unknown): Promise<void> {
  const { user, admin, days, json } = parseInput(optionsSchema, options, 'options');
  const secret = resolveSecret(loadSettings({ tokenOnly: true }), 'JWT_SECRET');
  const token = await signToken(secret, user, admin, days);
  const expiresAt = new Date((decodeJwt(token).exp ?? 0) * 1000).toISOString();
  printEither({ json }, { token, user, admin, expiresAt }, token);
}
