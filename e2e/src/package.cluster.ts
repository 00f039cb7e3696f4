import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ManagedProcess, pdfFile, scratchFolder } from '@edgeai/testing';
import { runCommand } from './run-command';

const folder = scratchFolder();
const [checkout, consumer] = ['checkout', 'consumer'].map((name) => join(folder.path, name));
const entry = join(consumer, 'node_modules/.bin/edgeai');
const settings = {
  PORT: '0',
  EDGEAI_MODE: 'none',
  EDGEAI_EMBEDDING_MODEL: 'none',
  EDGEAI_DATA_DIR: join(folder.path, 'data'),
};
let files, server, url, token;

async function run(command, parameters, cwd) {
  const failed = (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`));
  return (await promisify(execFile)(command, parameters, { cwd }).catch(failed)).stdout;
}

/** Packs a copy without `prepare`, which would build dist/ again under the other tests. */
async function pack() {
  for (const name of readdirSync('.').filter((each) => !['node_modules', '.git', '.nx'].includes(each))) {
    cpSync(name, join(checkout, name), { recursive: true });
  }
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  delete manifest.scripts.prepare;
  writeFileSync(join(checkout, 'package.json'), JSON.stringify(manifest));
  const [packed] = JSON.parse(await run('npm', ['pack', '--json'], checkout));
  files = packed.files.map(({ path }) => path);
  return join(checkout, packed.filename);
}

beforeAll(async () => {
  const tarball = await pack();
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{"private": true, "type": "module"}');
  await run(
    'npm',
    ['install', tarball, '--ignore-scripts', '--omit=optional', '--prefer-offline', '--no-audit', '--no-fund'],
    consumer,
  );
  // In place of minutes of compiling, and of the 700 MB that come with the optional packages.
  const platformPackages = readdirSync('node_modules').filter((name) => name.startsWith('sqlite-vec-'));
  for (const path of ['better-sqlite3/build/Release/better_sqlite3.node', ...platformPackages]) {
    cpSync(join('node_modules', path), join(consumer, 'node_modules', path), { recursive: true });
  }
  server = new ManagedProcess(entry, ['serve'], settings);
  [, url] = await server.printed(/running at (http\S+)/);
  token = (await runCommand(['token', '--user', 'ada'], settings, '', entry)).stdout.trim();
});
afterAll(async () => {
  await server?.stop();
  folder.remove();
});

test('the tarball holds the build, and no sources, tests or secrets', () => {
  const expected = [
    'edgeai.js',
    'embedder-process.js',
    'extractor-process.js',
    'client/index.js',
    'client/index.d.ts',
    'web/index.html',
    'LICENCES.txt',
  ];
  expect(files).toEqual(expect.arrayContaining(expected.map((name) => `dist/${name}`)));
  expect(files.filter((path) => !path.startsWith('dist/')).sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
  expect(files.filter((path) => /\/\.|(?<!\.d)\.tsx?$|\.spec\./.test(path))).toEqual([]);
  expect(existsSync(join(consumer, 'node_modules/typescript'))).toBe(false);
});

test('it serves the page with all that it names, and the API reference', async () => {
  const page = await (await fetch(url)).text();
  const named = [...page.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => path);
  expect(named).toContainEqual(expect.stringMatching(/\.js$/));
  for (const path of [...named, '/docs/swagger-ui.css', '/openapi.json']) {
    const { status, headers } = await fetch(new URL(path, url));
    expect([path, status, headers.get('content-type')]).toEqual([path, 200, expect.not.stringContaining('html')]);
  }
});

test('its command imports a PDF and finds it', async () => {
  const file = join(folder.path, 'lease.pdf');
  writeFileSync(file, pdfFile(['The notice period is three months.']));
  const edgeai = (...parameters) => runCommand([...parameters, '--url', url], settings, '', entry);
  expect(await edgeai('import', file)).toMatchObject({ code: 0, stdout: expect.stringMatching(/^imported/) });
  expect((await edgeai('search', 'notice')).stdout).toContain('three months');
});

test('a program in TypeScript compiles against the client, and gets an answer through it', async () => {
  const program = `
    import { ApiError, createClient, type Schemas, streamTurn } from 'edgeai';
    const client = createClient(${JSON.stringify({ url, token })});
    const { data } = await client.POST('/api/edgeai/command', { body: { message: 'add connection Maya Chen' } });
    const reply: Schemas['Reply'] = data;
    console.log(reply.action?.status);
    for await (const { event, data } of await streamTurn(client, { message: 'What is 6 * 7?' })) {
      if (event === 'done') console.log(data.reply);
    }
    // @ts-expect-error: a connection needs a name
    await client.POST('/api/connections', { body: {} }).catch((error) => console.log(error instanceof ApiError && error.code));`;
  writeFileSync(join(consumer, 'program.ts'), program);
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--skipDefaultLibCheck'];
  await run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...options, 'program.ts'], consumer);
  expect(await run(process.execPath, ['program.js'], consumer)).toMatch(/^done\n.*42.*\ninvalid_request\n$/);
});
