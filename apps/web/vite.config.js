import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const gateway = `http://127.0.0.1:${process.env.PORT ?? 8080}`;

export default {
  root: here('.'),
  cacheDir: here('../../node_modules/.vite'),
  logLevel: 'warn',
  plugins: [react()],
  resolve: { alias: { '@edgeai/client': here('../../libs/client/src/index.ts') } },
  // The gateway replaces this word in each response.
  html: { cspNonce: 'EDGEAI_NONCE' },
  build: {
    outDir: here('../../dist/web'),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    license: { fileName: 'licenses.md' },
  },
  server: { proxy: { '/api': gateway, '/v1': gateway, '/docs': gateway, '/openapi.json': gateway } },
};
