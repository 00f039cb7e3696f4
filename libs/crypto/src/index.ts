export { Keyring, type WrappedKeys } from './keyring';
export { MasterKey, type MasterKeyRecord } from './master-key';
export { UserKey } from './user-key';
