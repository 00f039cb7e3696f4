import { DomainError } from '@edgeai/errors';
import { API_KEY_PREFIX, type ApiKeys } from './api-keys';
import type { Identity } from './identity';
import type { TokenVerifier } from './token-verifier';

export class Authenticator {
  constructor(
    private readonly tokens: TokenVerifier,
    private readonly apiKeys: ApiKeys,
  ) {}

  async identify(credential: string | undefined): Promise<Identity> {
    if (credential === undefined) {
      throw new DomainError('token_missing', 'Send a token or an API key in the header "Authorization: Bearer …".');
    }
    return credential.startsWith(API_KEY_PREFIX) ? this.apiKeys.verify(credential) : this.tokens.verify(credential);
  }
}
