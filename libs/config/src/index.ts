export { loadSettings, type Settings } from './load-settings';
export { resolveSecret } from './resolve-secret';
export { settingNames } from './settings-schema';
