import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { edgeai, freePort, JWT_SECRET, pdfFile } from '@edgeai/testing';
import { silentWav } from './finding';
import { AS_TERMINAL, runCommand } from './run-command';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel({ EDGEAI_RATE_LIMIT: '0', EDGEAI_VISION_MODEL: 'llama3.2:3b' });
beforeAll(() => void (world.ollama.capabilities['llama3.2:3b'] = ['vision']));

let user;
beforeEach(async () => (user = await world.deployment.user()));
const server = () => ({ EDGEAI_URL: world.deployment.url(), EDGEAI_TOKEN: user.token });
const run = (parameters, input?, settings = {}) => runCommand(parameters, { ...server(), ...settings }, input);
const names = async () => (await user.get('/api/connections')).items.map(({ name }) => name).sort();
function file(name, content) {
  const path = join(world.deployment.folder.path, name);
  mkdirSync(join(path, '..'), { recursive: true });
  writeFileSync(path, content);
  return path;
}
const ESCAPES = '\x1b]0;title\x07\x9b2J';
const CONTROL = /[^\P{Cc}\n]/u;

test('every command has an example, the exit codes and --json in its help, and is in the manual', async () => {
  const manual = readFileSync('docs/command-line.md', 'utf8');
  const visit = async (path) => {
    const { code, stdout } = await runCommand([...path, '--help']);
    const listed = stdout.split('\n\n').filter((part) => /^(Commands|Use it|Look after it):/.test(part));
    const below = [...listed.join('\n').matchAll(/^ {2}(?!help)([a-z-]+)/gm)].map(([, name]) => name);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(new RegExp(`Examples?:\\n.*edgeai ${path.join(' ')}[^]*Exit codes:`)),
    ]);
    if (below.length === 0 && path[0] !== 'serve') expect(stdout).toContain('--json');
    if (path.length === 1) expect(manual).toContain(`edgeai ${path[0]}`);
    const visited = [path.join(' ')];
    // Started all at once, they can keep this process, and so the fake Ollama, from answering a probe in time.
    for (const name of below) visited.push(...(await visit([...path, name])));
    return visited;
  };
  expect(await visit([])).toEqual(expect.arrayContaining(['chat', 'doctor', 'batch export', 'model fit']));
});

test('a token can be had as JSON, and a failure too', async () => {
  const { token, ...rest } = JSON.parse(
    (await runCommand(['token', '--user', 'ada', '--json'], { JWT_SECRET })).stdout,
  );
  expect(rest).toEqual({ user: 'ada', admin: false, expiresAt: expect.stringMatching(/^2.*Z$/) });
  expect(await world.deployment.client(token).get('/api/me')).toMatchObject({ userId: 'ada' });
  const { code, stdout, stderr } = await run([
    'search',
    'x',
    '--json',
    '--url',
    `http://127.0.0.1:${await freePort()}`,
  ]);
  expect([code, stdout, JSON.parse(stderr).error]).toEqual([
    1,
    '',
    { code: 'unreachable', message: expect.stringContaining('edgeai serve') },
  ]);
});

describe('ask', () => {
  test('joins its words, standard input and an image, and prints no control character', async () => {
    world.ollama.willAnswer('A red\x1b', `[31m dot.${ESCAPES}`);
    const png = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
    const input = Buffer.from('\ufeffin Zoë’s picture?\r\n', 'utf16le');
    const answer = await run(['ask', 'What', 'is', '-', '--image', file('dot.png', png)], input);
    expect(answer).toEqual({ code: 0, stdout: 'A red[31m dot.]0;title2J\n', stderr: '' });
    expect(world.ollama.chats.at(-1).messages.at(-1)).toMatchObject({
      content: expect.stringContaining('What is\n\nin Zoë’s picture?'),
      images: [png.toString('base64')],
    });
  });

  test('says by its exit code that it waits for a confirmation, which a later call or --yes gives', async () => {
    for (const name of ['Maya Chen', 'Sam Okafor']) await user.post('/api/connections', { name });
    const asked = await run(['ask', 'delete connection Maya Chen']);
    expect([asked.code, await names()]).toEqual([3, ['Maya Chen', 'Sam Okafor']]);
    expect((await run(/edgeai (ask .*)/.exec(asked.stderr)[1].split(' '))).code).toBe(0);
    expect((await run(['ask', '--yes', 'delete connection Sam Okafor'])).code).toBe(0);
    expect(await names()).toEqual([]);
  });

  test("reads times in the machine's zone until the user has chosen one", async () => {
    const start = async () =>
      JSON.parse((await run(['ask', '--json', 'Schedule lunch tomorrow at noon'], '', { TZ: 'Asia/Tokyo' })).stdout)
        .action.record.start;
    expect(await start()).toMatch(/T12:00:00\+09:00$/);
    await user.patch('/api/me', { timeZone: 'Asia/Kolkata' });
    expect(await start()).toMatch(/T12:00:00\+05:30$/);
  });

  test('Ctrl-C stops the model, and keeps what it had said', async () => {
    const held = world.ollama.hold();
    const asking = edgeai(['ask', 'Explain the tides'], { ...server(), ...AS_TERMINAL });
    const answer = await held;
    answer.send('The moon ');
    await asking.printed(/The moon/);
    expect([await asking.stop('SIGINT'), asking.output]).toEqual([
      130,
      expect.stringMatching(/^The moon ?\nedgeai: Stopped/),
    ]);
    await answer.closed;
  });
});

describe('chat', () => {
  test('from a pipe it holds one conversation, continues it later, and stops at a failure', async () => {
    const first = await run(['chat', '--json'], 'add connection Maya Chen\r\n\r\ndelete connection Maya Chen');
    const replies = first.stdout.trim().split('\n').map(JSON.parse);
    expect([first.code, replies.map(({ action }) => action.status)]).toEqual([3, ['done', 'needs_confirmation']]);
    const second = await run(['chat', '--continue'], 'yes\n/image absent.png\nadd connection Sam Okafor\n');
    expect(second).toMatchObject({ code: 1, stderr: 'edgeai: Cannot read absent.png: no such file or directory\n' });
    expect([await names(), (await user.get('/api/chat-history')).items.length]).toEqual([[], 1]);
  });

  test('at a terminal it streams, outlives Ctrl-C and a failure, and asks for confirmation', async () => {
    await user.post('/api/connections', { name: 'Maya Chen' });
    const chat = edgeai(['chat'], { ...server(), ...AS_TERMINAL });
    const after = (pattern, keys) => chat.printed(pattern).then(() => chat.type(keys));
    try {
      const held = world.ollama.hold();
      await after(/> /, 'never mind\x03Explain \\\rthe tides\r');
      const answer = await held;
      expect(answer.body.messages.at(-1).content).toMatch(/(^|\n)Explain \nthe tides/);
      answer.send('The moon ');
      await after(/The moon/, '\x03');
      await answer.closed;
      await after(/Stopped/, '/nonsense\rdelete connection Maya Chen\r');
      await after(/not understood[^]*\[y\/n\] > /, 'y\r/exit\r');
      expect([await chat.exited, await names()]).toEqual([0, []]);
      expect(chat.output).toMatch(/edgeai chat --conversation \S+/);
    } finally {
      await chat.stop();
    }
  });
});

test('a folder is imported by content, each file is reported, and its text is then found and cited', async () => {
  file('in/people.txt', 'BEGIN:VCARD\nVERSION:3.0\nFN:Maya Chen\nEND:VCARD\n');
  file(
    'in/deep/week.ics',
    'BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Choir\nDTSTART:20300101T100000Z\nEND:VEVENT\nEND:VCALENDAR\n',
  );
  file('in/lease.pdf', pdfFile(['The notice period is three months.']));
  file('in/memo.wav', silentWav('memo'));
  file('in/broken.pdf', '%PDF-1.7 and nothing else');
  file('in/prices.csv', 'sku,price\n1,2\n');
  file('in/photo.raw', 'pixels');
  const folder = join(file('in/.hidden.md', 'Not for import.'), '..');

  expect((await run(['import', folder, '--dry-run'])).stdout).toContain('people.txt (contacts): 1 new');
  expect([await names(), (await user.get('/api/documents')).items]).toEqual([[], []]);
  const { code, stdout, stderr } = await run(['import', folder, '--json']);
  expect([code, stderr, await names()]).toEqual([2, '', ['Maya Chen']]);
  expect(
    Object.fromEntries(JSON.parse(stdout).map(({ file, status }) => [file.slice(folder.length + 1), status])),
  ).toEqual({
    'people.txt': 'imported',
    'deep/week.ics': 'imported',
    'lease.pdf': 'imported',
    'memo.wav': 'queued',
    'broken.pdf': 'failed',
    'prices.csv': 'failed',
    'photo.raw': 'skipped',
  });
  const again = await run(['import', join(folder, 'lease.pdf'), join(folder, 'people.txt')], '', AS_TERMINAL);
  expect(again).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('2 files: 2 unchanged.'),
    stderr: expect.stringMatching(/%.*Sending 1\/2/),
  });

  await user.settled();
  expect((await run(['search', 'notice', '--in', 'documents'])).stdout).toMatch(
    /^1\. .*page 1 \(documents\)\n {3}The notice period/,
  );
  world.ollama.willAnswer('Three months [1].');
  expect((await run(['ask', 'What do my documents say about the notice period?'])).stdout).toMatch(
    /^Three months \[1\]\.\n\n\[1\] .*page 1 \(documents\)\n$/,
  );
});

test('--as makes a journal entry of a file, once', async () => {
  const entry = file('2026-03-02.md', 'Walked to the lake.');
  for (const attempt of [1, 2])
    expect([attempt, (await run(['import', entry, '--as', 'journal'])).code]).toEqual([attempt, 0]);
  expect((await user.get('/api/journal')).items).toMatchObject([
    { text: 'Walked to the lake.', writtenAt: expect.stringMatching(/^2026-03-02/) },
  ]);
});

test("a user's text cannot drive the terminal, and JSON still has all of it", async () => {
  const { text } = await user.post('/api/journal', { text: `Walnut ${ESCAPES} cake` });
  expect(text).toContain('\x9b');
  await user.settled();
  const [plain, json, missing] = await Promise.all([
    run(['search', 'walnut']),
    run(['search', 'walnut', '--json']),
    run(['import', ESCAPES]),
  ]);
  expect([plain.stdout, missing.stderr]).toEqual([
    expect.stringContaining('cake'),
    expect.stringContaining('no such file'),
  ]);
  expect(plain.stdout + json.stdout + missing.stderr).not.toMatch(CONTROL);
  expect(JSON.parse(json.stdout).items[0].text).toContain('\x9b');
});

test('an export brings back a user who was erased, and erasing needs consent', async () => {
  await user.post('/api/connections', { name: 'Maya Chen' });
  const saved = join(world.deployment.folder.path, 'mine');
  expect([(await run(['export', saved])).code, statSync(saved).mode & 0o777]).toEqual([0, 0o600]);
  expect((await run(['export', saved])).stderr).toContain('--force');
  expect([(await run(['erase'])).code, (await run(['erase'], 'yes\n', AS_TERMINAL)).code, await names()]).toEqual([
    1,
    1,
    ['Maya Chen'],
  ]);
  expect([(await run(['erase', '--yes'])).code, await names()]).toEqual([0, []]);
  expect(await run(['import', saved])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^imported .*\(export\)/),
  });
  expect(await names()).toEqual(['Maya Chen']);
});
