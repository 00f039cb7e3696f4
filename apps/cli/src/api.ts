import { signToken } from '@edgeai/accounts';
import { loadSettings, resolveSecret } from '@edgeai/config';
import { DomainError, errorCodes } from '@edgeai/errors';
import { parseInput, userIdSchema } from '@edgeai/schemas';
import { z } from 'zod';
import type { ServerOptions } from './server-options';

const refusalSchema = z.union([
  z.object({ code: z.string(), detail: z.string() }),
  z
    .object({ error: z.object({ code: z.string().nullable(), message: z.string() }) })
    .transform(({ error }) => ({ code: error.code, detail: error.message })),
]);

async function refusalOf(response: Response): Promise<DomainError> {
  const isJson = response.headers.get('content-type')?.includes('json');
  const refusal = refusalSchema.safeParse(isJson ? await response.json() : undefined).data;
  const code = errorCodes.find((known) => known === refusal?.code) ?? 'invalid_request';
  return new DomainError(code, refusal?.detail ?? `The server answered HTTP ${response.status}.`);
}

/** A running server, as the commands see it. */
export class Api {
  private constructor(
    private readonly url: string,
    private readonly token: string,
  ) {}

  /** Without a token it signs one, which needs the server's `JWT_SECRET` or its data folder. */
  static async connect({ url, token, user }: ServerOptions): Promise<Api> {
    const settings = (): ReturnType<typeof loadSettings> => loadSettings({ tokenOnly: true });
    const address = parseInput(z.url({ protocol: /^https?$/ }), url ?? `http://127.0.0.1:${settings().PORT}`, '--url');
    const { '--user': userId } = parseInput(z.object({ '--user': userIdSchema }), { '--user': user }, 'options');
    const signed = token ?? (await signToken(resolveSecret(settings(), 'JWT_SECRET'), userId, true, 7));
    return new Api(address.replace(/\/+$/, ''), signed);
  }

  /** Throws the server's own error for any status but a success. */
  async fetch(
    path: string,
    init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {},
  ): Promise<Response> {
    const headers = { authorization: `Bearer ${this.token}`, ...init.headers };
    const response = await fetch(this.url + path, { ...init, headers }).catch((cause: unknown) => {
      init.signal?.throwIfAborted();
      throw new DomainError(
        'backend_unavailable',
        `No server answers at ${this.url}. Start it, or name it with --url.`,
        { cause },
      );
    });
    if (!response.ok) throw await refusalOf(response);
    return response;
  }

  async json<Result>(schema: z.ZodType<Result>, method: string, path: string, body?: unknown): Promise<Result> {
    const content = body !== undefined && {
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    };
    const response = await this.fetch(path, { method, ...content });
    return schema.parse(response.status === 204 ? undefined : await response.json());
  }
}
