import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@edgeai/testing';
import { readMcpConfig } from './index';

const folder = scratchFolder();
afterAll(() => folder.remove());

function read(content) {
  const file = join(folder.path, 'mcp.json');
  writeFileSync(file, content);
  return readMcpConfig(file);
}

const servers = {
  café: { type: 'stdio', command: 'run', env: { PORT: 1 } },
  off: { url: 'http://127.0.0.1/', disabled: true },
};
const text = JSON.stringify({ mcpServers: servers }, null, 2).replaceAll('\n', '\r\n');

test.each([
  ['UTF-8', text],
  ['UTF-8 with a mark', `\ufeff${text}`],
  ['UTF-8 with a comment and a trailing comma', `// Mine\n${text.replace(/\}$/, ',}')}`],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
])("another client's file in %s is read", (_encoding, content) => {
  expect(read(content)).toMatchObject([{ name: 'café', command: 'run', env: { PORT: '1' } }]);
});

test.each([
  ['{"mcpServers": {"a": {"headers": {"x": secret-token}}}}', /not valid JSON at line 1, column 40/],
  ['{"mcpServers": {"a": {"command": "secret", "env": {"KEY": null}}}}', /env\.KEY: must be text/],
  ['{"mcpServers": {"a": {"args": ["secret-token"]}}}', /mcpServers\.a: needs either a command or a url/],
  ['{"mcpServers": {"a": {"url": "ftp://secret-token"}}}', /mcpServers\.a\.url/],
  ['{}', /mcpServers: is required/],
])('%s is refused by name, and never by value', (content, fault) => {
  expect(() => read(content)).toThrow(fault);
  expect(() => read(content)).not.toThrow(/secret/);
});
