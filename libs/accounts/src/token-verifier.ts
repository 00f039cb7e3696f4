import { subtle, type webcrypto } from 'node:crypto';
import { DomainError } from '@edgeai/errors';
import { userIdSchema } from '@edgeai/schemas';
import {
  createRemoteJWKSet,
  decodeProtectedHeader,
  errors,
  type JWTPayload,
  jwtVerify,
  type JWTVerifyGetKey,
} from 'jose';
import { LRUCache } from 'lru-cache';
import type { Identity } from './identity';

export interface Provider {
  jwksUrl: string;
  issuer: string | undefined;
  audience: string | undefined;
}

const PROVIDER_ALGORITHMS = ['RS', 'PS', 'ES'].flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`));
const ALWAYS = { requiredClaims: ['exp'] };
const REMEMBERED_CHARACTERS = 4_000_000;

function invalid(reason: string, cause?: unknown): DomainError {
  return new DomainError('token_invalid', `The token ${reason}.`, { cause });
}

function refusal(error: unknown): unknown {
  if (error instanceof errors.JWTExpired) return new DomainError('token_expired', 'The token has expired.');
  if (error instanceof errors.JWTClaimValidationFailed) {
    return invalid(error.reason === 'missing' ? `has no "${error.claim}" claim` : `has a wrong "${error.claim}" claim`);
  }
  if (error instanceof errors.JWSSignatureVerificationFailed) return invalid('has a wrong signature');
  if (error instanceof errors.JOSEAlgNotAllowed) return invalid('is signed with an algorithm that is not accepted');
  if (error instanceof errors.JWKSNoMatchingKey) return invalid('is signed with a key that the provider does not list');
  return error instanceof errors.JOSEError ? invalid('is not a valid JWT', error) : error;
}

function algorithmOf(token: string): string | undefined {
  try {
    return decodeProtectedHeader(token).alg;
  } catch (cause) {
    throw invalid('is neither a JWT nor an API key', cause);
  }
}

/** A provider that cannot be reached is our fault, not the token's. */
function providerKeys(url: string): JWTVerifyGetKey {
  const keys = createRemoteJWKSet(new URL(url), { timeoutDuration: 1500 });
  return async (header, token) => {
    try {
      return await keys(header, token);
    } catch (cause) {
      const tokenFaults = [errors.JWKSNoMatchingKey, errors.JWKSMultipleMatchingKeys, errors.JOSENotSupported];
      if (tokenFaults.some((fault) => cause instanceof fault)) throw cause;
      throw new DomainError('backend_unavailable', 'The keys at JWT_JWKS_URL could not be fetched.', { cause });
    }
  };
}

/** Checks JWTs: HS256 against the shared secret, and public-key algorithms against the provider's keys alone. */
export class TokenVerifier {
  private readonly sharedKey: Promise<webcrypto.CryptoKey>;
  private readonly providerKeys: JWTVerifyGetKey | undefined;
  /** Checking a signature takes a trip to another thread. A provider's tokens are left out, as it can withdraw a key. */
  private readonly verified = new LRUCache<string, JWTPayload>({
    maxSize: REMEMBERED_CHARACTERS,
    sizeCalculation: (_claims, token) => token.length,
  });

  constructor(
    secret: string,
    private readonly provider?: Provider,
  ) {
    this.sharedKey = subtle.importKey('raw', Buffer.from(secret), { name: 'HMAC', hash: 'SHA-256' }, false, ['verify']);
    this.providerKeys = provider && providerKeys(provider.jwksUrl);
  }

  async verify(token: string): Promise<Identity> {
    const claims = await this.claimsOf(token).catch((error: unknown) => {
      throw refusal(error);
    });
    const subject = claims.sub ?? claims.userId;
    const userId = userIdSchema.safeParse(Number.isSafeInteger(subject) ? String(subject) : subject);
    if (!userId.success) throw invalid('names no user: "sub" or "userId" must be 1 to 255 printable characters');
    return { userId: userId.data, admin: claims.role === 'admin', credential: 'token' };
  }

  private async claimsOf(token: string): Promise<JWTPayload> {
    const known = this.verified.get(token);
    if (known && Date.now() < (known.exp ?? 0) * 1000) return known;
    const algorithm = algorithmOf(token);
    if (algorithm === 'none') throw invalid('is unsigned');
    if (algorithm === 'HS256' || !this.providerKeys) {
      const { payload } = await jwtVerify(token, await this.sharedKey, { ...ALWAYS, algorithms: ['HS256'] });
      this.verified.set(token, payload);
      return payload;
    }
    const { issuer, audience } = this.provider ?? {};
    const algorithms = [...PROVIDER_ALGORITHMS, 'EdDSA', 'Ed25519'];
    return (await jwtVerify(token, this.providerKeys, { ...ALWAYS, algorithms, issuer, audience })).payload;
  }
}
