import embedded from './jest.config.js';

/** The same end-to-end suite on separate processes, and every test that needs a real server or model. */
export default {
  ...embedded,
  testMatch: ['**/*.cluster.ts', '**/*.e2e.ts'],
  globalSetup: '<rootDir>/tools/servers/setup.js',
  testTimeout: 300_000,
};
