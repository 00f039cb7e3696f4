import { signToken } from '@edgeai/accounts';
import { loadSettings, resolveSecret } from '@edgeai/config';
import { parseInput, userIdSchema } from '@edgeai/schemas';
import { z } from 'zod';

const optionsSchema = z.object({
  user: userIdSchema,
  admin: z.boolean(),
  days: z.coerce.number('must be a number').int('must be a whole number').min(1).max(3650),
});

export async function printToken(options: unknown): Promise<void> {
  const { user, admin, days } = parseInput(optionsSchema, options, 'options');
  const secret = resolveSecret(loadSettings({ tokenOnly: true }), 'JWT_SECRET');
  process.stdout.write(`${await signToken(secret, user, admin, days)}\n`);
}
