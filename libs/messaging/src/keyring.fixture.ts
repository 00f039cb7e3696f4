import { randomBytes } from 'node:crypto';
import { UserKey } from '@edgeai/crypto';

const dataKey = randomBytes(32);
const keyOf = async (userId) => new UserKey(userId, dataKey);

/** Has a key for everybody, and erases nobody. */
export const keyring = { keyOf, existingKeyOf: keyOf, during: () => () => undefined };
