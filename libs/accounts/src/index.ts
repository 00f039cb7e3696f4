export { apiKeySchema, ApiKeys, issuedApiKeySchema, newApiKeySchema } from './api-keys';
export type { ApiKey, IssuedApiKey, NewApiKey } from './api-keys';
export { Authenticator } from './authenticator';
export { requireAdmin, type Identity } from './identity';
export { profileChangesSchema, Profiles, profileSchema, type Profile, type ProfileChanges } from './profiles';
export { signToken } from './sign-token';
export { TokenVerifier } from './token-verifier';
