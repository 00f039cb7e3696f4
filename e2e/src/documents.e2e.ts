import { randomBytes } from 'node:crypto';
import { eventually, lockedPdf, pdfFile, scannedPdf, wordFile, zipBomb } from '@edgeai/testing';
import { find, ingested, titlesFound } from './finding';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel({ EDGEAI_RATE_LIMIT: '0' });
const PATH = '/api/documents';
const original = (user, id) =>
  fetch(`${world.deployment.url()}${PATH}/${id}/file`, { headers: { authorization: `Bearer ${user.token}` } });
const chapters = (count) =>
  Array.from(
    { length: count },
    (_, n) => `# Chapter ${n}\n\nMarker${n}x. ${'The tide turns at dusk. '.repeat(100)}`,
  ).join('\n\n');

test.each([
  ['pdf', 'manual.pdf', pdfFile(['Welcome aboard.', 'Bleed the radiator in autumn.']), { page: 2 }],
  [
    'docx',
    'manual.docx',
    wordFile([{ heading: 1, text: 'Care' }, { text: 'Bleed the radiator in autumn.' }]),
    { heading: 'Care' },
  ],
  [
    'html',
    'manual.html',
    '<html><script>radiator()</script><h2>Care</h2><p>Bleed the radiator in autumn.',
    { heading: 'Care' },
  ],
  [
    'markdown',
    'manual.md',
    '# House\n\nHello.\n\n## Care\n\nBleed the radiator in autumn.',
    { heading: 'House > Care' },
  ],
  ['text', 'manual.txt', Buffer.from('\ufeffBleed the radiator in autumn.\r\n', 'utf16le'), {}],
])('a %s file becomes ready, and a hit says where in it the passage is', async (format, name, content, place) => {
  const user = await world.deployment.user();
  const document = await ingested(user, PATH, content, name);
  expect(document).toMatchObject({ status: 'ready', progress: 1, error: null, format, fileName: name });
  expect(await find(user, 'bleeding radiators')).toMatchObject([
    { kind: 'documents', id: document.id, title: document.title, text: 'Bleed the radiator in autumn.', ...place },
  ]);
  expect(Buffer.from(await (await original(user, document.id)).arrayBuffer())).toEqual(Buffer.from(content));
});

test('a file that cannot be read fails with the reason, is kept, and stops no other', async () => {
  const user = await world.deployment.user();
  const files = [
    [scannedPdf(), 'scan.pdf', /scan/i],
    [lockedPdf(), 'locked.pdf', /password/],
    [pdfFile(['Cut short.']).subarray(0, 120), 'cut.pdf', /damaged|corrupt/],
    [zipBomb(), 'bomb.docx', /bomb/],
    [Buffer.alloc(0), 'empty.txt', /empty/],
  ];
  for (const [content, name, reason] of files) {
    const document = await ingested(user, PATH, content, name);
    expect([name, document.status, document.error]).toEqual([name, 'failed', expect.stringMatching(reason)]);
    expect((await (await original(user, document.id)).arrayBuffer()).byteLength).toBe(content.length);
  }
  expect((await ingested(user, PATH, 'Still working.', 'note.txt')).status).toBe('ready');
});

test('the same content makes one document for each user, even when sent at once', async () => {
  const [user, other] = [await world.deployment.user(), await world.deployment.user()];
  const answers = await Promise.all([1, 2, 3, 4].map((n) => user.upload(PATH, 'One and the same.', `copy${n}.txt`)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 201]);
  expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
  expect(await titlesFound(user, 'same')).toHaveLength(1);
  expect((await original(user, answers[0].body.id)).status).toBe(200);
  expect((await other.upload(PATH, 'One and the same.', 'copy.txt')).status).toBe(201);
  const typed = { title: 'Typed', text: 'Twice.' };
  expect((await user.post(PATH, typed)).id).toBe((await user.post(PATH, typed)).id);
});

test('sending a file again with its encoding has it read again', async () => {
  const user = await world.deployment.user();
  const content = Buffer.from([0xcc, 0xe8, 0xf0]);
  const first = await ingested(user, PATH, content, 'word.txt');
  const second = await ingested(user, PATH, content, 'word.txt', { encoding: 'windows-1251' });
  expect(second).toMatchObject({ id: first.id, status: 'ready' });
  expect(await find(user, 'мир')).toMatchObject([{ text: 'Мир' }]);
});

test('an edit of the text or the title reaches the index', async () => {
  const user = await world.deployment.user();
  const created = await user.post(PATH, { title: 'Plan', text: 'Visit Lisbon.' });
  expect(created).toMatchObject({ title: 'Plan', text: 'Visit Lisbon.', status: 'queued' });
  expect(await titlesFound(user, 'Lisbon')).toEqual(['Plan']);
  await user.patch(`${PATH}/${created.id}`, { ...created, text: 'Visit Porto.' });
  expect(await find(user, 'Lisbon')).toEqual([]);
  expect(await titlesFound(user, 'Porto')).toEqual(['Plan']);
  await user.patch(`${PATH}/${created.id}`, { title: 'Holiday' });
  expect(await titlesFound(user, 'holiday')).toEqual(['Holiday']);
  expect(await titlesFound(user, 'plan')).toEqual([]);
  expect((await user.get(PATH)).items).toEqual([expect.not.objectContaining({ text: expect.anything() })]);

  const file = await ingested(user, PATH, 'A file.', 'file.txt');
  expect((await user.send('PATCH', `${PATH}/${file.id}`, { text: 'No.' })).body.detail).toMatch(
    /^text: cannot be changed/,
  );
});

test('a list longer than one read comes whole and in order', async () => {
  const user = await world.deployment.user();
  for (let n = 0; n < 33; n++) await user.post(PATH, { text: `# Note ${n}\n\nText.` });
  const first = await user.get(`${PATH}?limit=30`);
  const titles = [...first.items, ...(await user.get(`${PATH}?cursor=${first.nextCursor}`)).items].map(
    ({ title }) => title,
  );
  expect([first.items.length, titles]).toEqual([30, Array.from({ length: 33 }, (_, n) => `Note ${32 - n}`)]);
});

test('a long document reports progress, survives a crash, and crowds out no other hit', async () => {
  const user = await world.deployment.user();
  const { body } = await user.upload(PATH, chapters(600), 'long.md');
  await eventually(async () => expect((await user.get(`${PATH}/${body.id}`)).progress).toBeGreaterThan(0.1));
  await world.deployment.halt('SIGKILL', 'rag');
  await world.deployment.launch();
  await user.post(PATH, { title: 'Aside', text: `${'Other words entirely. '.repeat(30)} A tide.` });
  await user.settled(150_000);
  expect(await user.get(`${PATH}/${body.id}`)).toMatchObject({ status: 'ready', progress: 1 });
  for (const n of [0, 299, 599]) expect(await find(user, `marker${n}x`)).toMatchObject([{ heading: `Chapter ${n}` }]);
  expect((await titlesFound(user, 'tide')).at(1)).toBe('Aside');
}, 180_000);

test('a file of several pieces comes back byte for byte, under a name that cannot break the header', async () => {
  const user = await world.deployment.user();
  const content = randomBytes(1_300_000);
  const { body } = await user.upload(PATH, content, "Résumé (1); x='y'.bin");
  const response = await original(user, body.id);
  expect(content.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
  expect(response.headers.get('content-disposition')).toBe(
    `attachment; filename="R_sum_ (1); x='y'.bin"; filename*=UTF-8''R%C3%A9sum%C3%A9%20%281%29%3B%20x%3D%27y%27.bin`,
  );
  await user.send('DELETE', `${PATH}/${body.id}`);
  expect((await original(user, body.id)).status).toBe(404);
});

test('bad requests are refused with the cause', async () => {
  const user = await world.deployment.user();
  const refusals = await Promise.all([
    user.upload(PATH, Buffer.alloc(50 * 1024 * 1024 + 1), 'huge.txt'),
    user.upload(PATH, 'Text.', 'note.txt', { encoding: 'klingon' }),
    user.send('POST', PATH, { title: 'No text' }),
    user.send('POST', PATH, 'Text.', { 'content-type': 'text/plain' }),
  ]);
  expect(refusals.map(({ status, body }) => [status, body.detail])).toEqual([
    [413, expect.stringContaining('50 MB')],
    [400, expect.stringMatching(/^encoding: /)],
    [400, expect.stringMatching(/^text: /)],
    [415, expect.stringContaining('multipart/form-data')],
  ]);
  expect((await user.get(PATH)).items).toEqual([]);
});

test('the text that was read from a document can be seen, up to a limit', async () => {
  const user = await world.deployment.user();
  const textOf = async (content, name) => {
    const { id } = (await user.upload(PATH, content, name)).body;
    await user.settled();
    return user.get(`${PATH}/${id}/text`);
  };
  expect(await textOf(pdfFile(['Welcome aboard.']), 'short.pdf')).toEqual({ text: 'Welcome aboard.', hasMore: false });
  const long = await textOf(chapters(10), 'long.md');
  expect(long).toEqual({ text: expect.stringMatching(/^Chapter 0\nMarker0x/), hasMore: true });
  expect(long.text.length).toBeLessThanOrEqual(20_000);
});
