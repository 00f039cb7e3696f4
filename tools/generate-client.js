// Writes the client's types from the gateway's OpenAPI document. With --check it only fails if they are out of date.
// npm run generate:client [-- --check]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadSettings } from '@edgeai/config';
import { gateway } from '@edgeai/gateway';
import { startServices } from '@edgeai/hosting';
import { createLogger } from '@edgeai/telemetry';
import openapiTypes, { astToString } from 'openapi-typescript';
import typescript from 'typescript';

const FILE = 'libs/client/src/schema.ts';
const HEADER = '// Generated from the OpenAPI document by `npm run generate:client`. Do not edit.\n';

async function openapiDocument() {
  const folder = mkdtempSync(join(tmpdir(), 'edgeai-'));
  try {
    const settings = loadSettings({}, { EDGEAI_DATA_DIR: folder, PORT: '0' });
    const running = await startServices([gateway], settings, createLogger('generate-client', 'silent'));
    const response = await globalThis.fetch(`${running.url}/openapi.json`);
    return await response.json().finally(() => running.stop());
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const types = await openapiTypes(await openapiDocument(), {
  // A field with a default may be left out of a request.
  defaultNonNullable: false,
  transform: ({ format }) => (format === 'binary' ? typescript.factory.createTypeReferenceNode('Blob') : undefined),
});
const text = HEADER + astToString(types);
if (!process.argv.includes('--check')) writeFileSync(FILE, text);
else if (readFileSync(FILE, 'utf8').replaceAll('\r\n', '\n') !== text) {
  console.error(`${FILE} does not match the OpenAPI document. Run npm run generate:client.`);
  process.exit(1);
}
process.exit(0);
