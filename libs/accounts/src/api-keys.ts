import { createHash, randomBytes } from 'node:crypto';
import { DomainError } from '@edgeai/errors';
import { instantSchema, label, mapPage, type Page, type PageQuery, recordFields, type UserId } from '@edgeai/schemas';
import { Records, type Store } from '@edgeai/store';
import { z } from 'zod';
import { type Identity, requireAdmin } from './identity';

export const API_KEY_PREFIX = 'edgeai_';

export const newApiKeySchema = z
  .strictObject({
    name: label(100),
    admin: z.boolean().default(false),
    expiresAt: instantSchema.refine((at) => Date.parse(at) > Date.now(), 'must be in the future').nullish(),
  })
  .meta({ id: 'NewApiKey' });
export type NewApiKey = z.infer<typeof newApiKeySchema>;

const fields = {
  name: z.string(),
  admin: z.boolean(),
  hint: z.string().describe('The last four characters of the key.'),
  expiresAt: z.string().nullable(),
};
export const apiKeySchema = z.object({ ...recordFields, ...fields }).meta({ id: 'ApiKey' });
export type ApiKey = z.infer<typeof apiKeySchema>;

export const issuedApiKeySchema = apiKeySchema
  .extend({ key: z.string().describe('Shown this once. Only its hash is stored.') })
  .meta({ id: 'IssuedApiKey' });
export type IssuedApiKey = z.infer<typeof issuedApiKeySchema>;

type KeyFields = Pick<ApiKey, keyof typeof fields> & { digest: string };

/** A key is 256 random bits, so a fast hash is as strong as a slow one. */
function digestOf(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}

function withoutDigest({ digest, ...apiKey }: ApiKey & KeyFields): ApiKey {
  return apiKey;
}

export class ApiKeys {
  private readonly records: Records<KeyFields, 'digest' | 'createdAt'>;

  constructor(store: Store) {
    this.records = new Records(store, 'API key', {
      name: 'apiKeys',
      keys: {
        digest: { kind: 'id', of: ({ digest }) => digest },
        createdAt: { kind: 'number', of: ({ createdAt }) => Date.parse(createdAt) },
      },
      indexes: [{ keys: ['digest'], acrossUsers: true }, { keys: ['createdAt'] }],
      expiresAt: ({ expiresAt }) => (expiresAt === null ? null : Date.parse(expiresAt)),
    });
  }

  async issue(identity: Identity, { name, admin, expiresAt = null }: NewApiKey): Promise<IssuedApiKey> {
    // Otherwise a leaked key could make others that outlive its revocation.
    if (identity.credential === 'api-key') throw new DomainError('forbidden', 'An API key cannot create API keys.');
    if (admin) requireAdmin(identity);
    const key = API_KEY_PREFIX + randomBytes(32).toString('base64url');
    const stored = { name, admin, expiresAt, hint: key.slice(-4), digest: digestOf(key) };
    return { ...withoutDigest(await this.records.create(identity.userId, stored)), key };
  }

  async list(userId: UserId, page: PageQuery): Promise<Page<ApiKey>> {
    return mapPage(await this.records.find(userId, { ...page, orderBy: 'createdAt' }), withoutDigest);
  }

  revoke(userId: UserId, id: string): Promise<void> {
    return this.records.delete(userId, id);
  }

  /** Asks the store every time, so that a revocation holds on every replica at once. */
  async verify(key: string): Promise<Identity> {
    const digest = digestOf(key);
    for await (const { userId, id } of this.records.collection.locate('digest', { digest })) {
      const stored = await this.records.collection.get(userId, id);
      // The index can be edited by whoever can write to the database; the sealed copy cannot.
      if (stored?.document.digest === digest) return { userId, admin: stored.document.admin, credential: 'api-key' };
    }
    throw new DomainError('token_invalid', 'The API key is unknown, expired or revoked.');
  }
}
