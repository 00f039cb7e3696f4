import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import {
  ApiClient,
  eventually,
  imageTools,
  freePort,
  listenOnLoopback,
  located,
  pdfFile,
  readFolder,
  scratchFolder,
} from '@edgeai/testing';
import { ingested, titlesFound } from './finding';

const { buildImage, copyContext, startContainer } = await imageTools();
const SQLITE_BINARY = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
const folder = scratchFolder();
const started = [];
let image;

beforeAll(async () => {
  chmodSync(folder.path, 0o755);
  image = await buildImage(folder.path, {
    // Where it cannot download its binary it compiles for minutes. The checkout has the same one.
    'npm rebuild better-sqlite3': ({ workdir }) => cpSync(SQLITE_BINARY, join(workdir, SQLITE_BINARY)),
  });
}, 900_000);
afterAll(async () => {
  await Promise.all(started.map((container) => container.stop('SIGKILL')));
  folder.remove();
});

function start(command, settings?) {
  started.push(startContainer(image, command, settings));
  return started.at(-1);
}

test('hadolint finds nothing in the Dockerfile', () => {
  const report = execFileSync(located('hadolint'), ['--no-fail', '--format', 'json', 'docker/Dockerfile']);
  expect(JSON.parse(report.toString())).toEqual([]);
});

test('secrets, data and installed packages stay out of the build context', () => {
  const kept = ['apps/cli/src/main.ts', 'package.json', 'tools/build.js'];
  const left = ['.env', 'docker/.env', 'apps/cli/.env', '.git/config', 'data/encryption.key', 'node_modules/a/a.js'];
  const [checkout, context] = [join(folder.path, 'sample'), join(folder.path, 'sample-context')];
  for (const file of [...kept, ...left].map((name) => join(checkout, name))) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
  }
  copyContext(checkout, context, readFileSync('.dockerignore', 'utf8'));
  expect(Object.keys(readFolder(context)).sort()).toEqual(kept);
});

test('the image holds the command, and neither node-llama-cpp nor a build tool', () => {
  expect(image).toMatchObject({ user: '10001:10001', entrypoint: ['edgeai'], workdir: `${image.root}/app` });
  expect(readdirSync(image.workdir).sort()).toEqual(['dist', 'models', 'node_modules', 'package.json']);
  const packages = readdirSync(join(image.workdir, 'node_modules'));
  expect(packages).toEqual(expect.arrayContaining(['better-sqlite3', 'onnxruntime-node']));
  expect(packages.filter((name) => /llama-cpp|^(esbuild|typescript|jest|onnxruntime-web)$/.test(name))).toEqual([]);
  expect(existsSync(join(image.workdir, 'dist/cmaps/UniJIS-UCS2-H.bcmap'))).toBe(true);
});

test('every package that the bundle leaves outside is in the image', async () => {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = Object.keys({ ...dependencies, ...optionalDependencies });
  const script = `for (const name of ${JSON.stringify(names)}) await import(name).catch(() => console.log(name))`;
  const { process: loading } = start(['node', '--input-type=module', '--eval', script]);
  await loading.exited;
  expect(loading.output.trim().split('\n').sort()).toEqual(['node-llama-cpp', 'onnxruntime-web']);
});

test('with no arguments it serves, reads a PDF and finds it by meaning with no download, and keeps it', async () => {
  let downloads = 0;
  const hub = createServer((_request, response) => (downloads++, response.writeHead(404).end()));
  const EDGEAI_EMBEDDING_URL = `http://127.0.0.1:${await listenOnLoopback(hub)}`;
  const PORT = String(await freePort());
  const serve = () =>
    start([...image.entrypoint, ...image.command], {
      HOST: '127.0.0.1',
      PORT,
      EDGEAI_EMBEDDING_URL,
      EDGEAI_MODE: 'none',
    });
  const health = () => start(image.healthCheck, { PORT }).process.exited;
  try {
    expect(await health()).toBe(1);
    const first = serve();
    const [, token] = await first.process.printed(/TOKEN=(\S+)\s/);
    const owner = new ApiClient(() => `http://127.0.0.1:${PORT}`, token);
    expect(await health()).toBe(0);

    const pdf = pdfFile(['The puppy gets its rabies vaccination in March.']);
    const document = await ingested(owner, '/api/documents', pdf, 'vet.pdf', { title: 'Vet' });
    expect(document).toMatchObject({ status: 'ready', pages: 1 });
    expect((await owner.settled()).search).toEqual({ mode: 'hybrid', embeddingModel: 'all-MiniLM-L6-v2' });
    expect(await first.stop('SIGTERM')).toBe(0);

    await serve().process.printed(/running at/);
    // A search goes by words alone while the embedding model is slow to load.
    await eventually(async () => expect(await titlesFound(owner, 'dog shots')).toEqual(['Vet']));
    expect(downloads).toBe(0);
  } finally {
    hub.close();
  }
});

test('SIGTERM ends a command that has no handler of its own', async () => {
  const MONGODB_URI = `mongodb://127.0.0.1:${await freePort()}`;
  const cron = start([...image.entrypoint, 'cron'], { MONGODB_URI, ENCRYPTION_KEY: 'k'.repeat(32) });
  await cron.process.printed(/waiting for a backend/);
  expect(await cron.stop('SIGTERM')).toBe(cron.confined ? 143 : null);
});
