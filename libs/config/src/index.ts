export { existingEncryptionKeys, resolveEncryptionKeys, saveEncryptionKey, withNextKeyFile } from './encryption-keys';
export { loadSettings, type Settings } from './load-settings';
export { resolveSecret } from './resolve-secret';
export { settingNames } from './settings-schema';
export type { NodeSource, PoolSetting } from './pools-setting';
export { syncFolder } from './secret-file';
