export { beingErased, Keyring, type WrappedKeys } from './keyring';
export { LiveMasterKey } from './live-master-key';
export { MasterKey, type MasterKeyRecord } from './master-key';
export { type Secrets, unlockWith } from './secrets';
export { UserKey } from './user-key';
