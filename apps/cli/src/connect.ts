import { signToken } from '@edgeai/accounts';
import { type Client, createClient } from '@edgeai/client';
import { loadSettings, resolveSecret } from '@edgeai/config';
import { parseInput, userIdSchema } from '@edgeai/schemas';
import { z } from 'zod';
import type { ServerOptions } from './server-options';

const TOKEN_DAYS = 7;

const optionsSchema = z.object({
  '--url': z
    .url({ protocol: /^https?$/, error: 'must be an http:// or https:// URL', abort: true })
    .refine((url) => new URL(url).username + new URL(url).password === '', 'must not hold credentials; use --token'),
  '--token': z
    .string()
    .trim()
    .regex(/^[!-~]+$/, 'must be a JWT or an API key, and nothing else')
    .optional(),
  '--user': userIdSchema,
});

/** Without a token it signs one, which needs the server's `JWT_SECRET` or its data folder. */
export async function connect({ url, token, user }: Omit<ServerOptions, 'json'>): Promise<Client> {
  const settings = (): ReturnType<typeof loadSettings> => loadSettings({ tokenOnly: true });
  const given = { '--url': url ?? `http://127.0.0.1:${settings().PORT}`, '--token': token, '--user': user };
  const options = parseInput(optionsSchema, given, 'options');
  const sign = (): Promise<string> =>
    signToken(resolveSecret(settings(), 'JWT_SECRET'), options['--user'], true, TOKEN_DAYS);
  return createClient({ url: options['--url'], token: options['--token'] ?? (await sign()) });
}
