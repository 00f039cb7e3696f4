import { withFakeModel } from './with-fake-model';

const world = withFakeModel({ EDGEAI_RATE_LIMIT: '0' });
beforeAll(() => world.deployment.launch('replica'));
const SHEET = 'Name,Email\nQuillfeather,q@example.com\nBob,not-an-address\n';
const CALENDAR =
  'BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Run\nDTSTART:20260302\nRRULE:FREQ=DAILY\nEND:VEVENT\nEND:VCALENDAR';
const LIMIT = 25 * 1024 * 1024;

test('a dry run, asked for in the form or in the address, writes nothing', async () => {
  const user = await world.deployment.user();
  const form = new FormData();
  form.set('file', new Blob([SHEET]));
  for (const { body } of [
    await user.import(SHEET, { dryRun: 'true' }),
    await user.send('POST', '/api/import?dryRun', form),
  ]) {
    expect(body).toMatchObject({ format: 'csv', created: 2, preview: [{ where: 'line 2', outcome: 'created' }, {}] });
  }
  expect((await user.import(SHEET, { dryrun: 'true' })).status).toBe(400);
  expect((await user.get('/api/connections')).items).toEqual([]);
});

test.each([
  [SHEET, '/api/connections', 'connections.vcf', 2],
  [CALENDAR, '/api/events', 'events.ics', 1],
])('concurrent imports write once, and the export imports back (%#)', async (file, path, name, count) => {
  const [user, newcomer] = [await world.deployment.user(), await world.deployment.user()];
  const answers = await Promise.all(
    [user, user, world.deployment.client(user.token, 'replica')].map((one) => one.import(file)),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
  expect((await user.get(path)).items).toHaveLength(count);

  const { body, headers } = await user.send('GET', `/api/export/${name}`);
  expect(headers.get('content-disposition')).toContain(name);
  expect((await user.import(body)).body).toMatchObject({ created: 0, updated: 0, unchanged: count });
  expect((await newcomer.import(body)).body).toMatchObject({ created: count });
  expect(world.deployment.logs).not.toMatch(/Quillfeather|not-an-address/);
});

test.each([
  ['an empty file', '', 422, /empty/],
  ['a workbook', Buffer.from('504b030414000600', 'hex'), 422, /Excel/],
  ['an image', Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000', 'hex'), 422, /binary/],
  ['prose', 'Dear diary, today was fine.', 422, /no CSV header/],
  ['a file far over the limit', Buffer.alloc(LIMIT + 1_000_000, 'a'), 413, /25 MB/],
])('%s is refused with its cause', async (_name, file, status, cause) => {
  const { body } = await (await world.deployment.user()).import(file);
  expect(body).toMatchObject({ status, detail: expect.stringMatching(cause) });
});

test('a request that is not a whole form with a file is refused', async () => {
  const user = await world.deployment.user();
  const type = { 'content-type': 'multipart/form-data; boundary=b' };
  const cutShort = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nName\nAnn';
  const answers = [
    await user.send('POST', '/api/import', { file: SHEET }),
    await user.send('POST', '/api/connections', new FormData()),
    await user.send('POST', '/api/import', new FormData()),
    await user.send('POST', '/api/import', cutShort, type),
    await user.send('POST', '/api/import', cutShort, { 'content-type': 'multipart/form-data' }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([415, 415, 400, 400, 400]);
});

describe('a journal file', () => {
  const send = (user, content, name, fields?) => user.upload('/api/import/journal', content, name, fields);
  const writtenAt = '2026-05-05T08:00:00.000Z';

  test.each([
    ['2026-03-02 Walk.md', 'A walk', '2026-03-02T11:00:00.000Z'],
    ['20260702.txt', 'A walk', '2026-07-02T10:00:00.000Z'],
    ['2026-03-02.md', '---\ndate: 2025-01-09\n---\nA walk', '2025-01-09T11:00:00.000Z'],
    ['2026-02-30.md', 'A walk', writtenAt],
    ['25-02-2026.md', 'A walk', '2026-02-25T11:00:00.000Z'],
  ])('named %s is dated, and is kept once (%#)', async (name, text, expected) => {
    const user = await world.deployment.user();
    await user.patch('/api/me', { timeZone: 'Europe/Berlin' });
    await send(user, text, name, { writtenAt });
    const again = await send(user, Buffer.from(`\ufeff${text}\n`.replaceAll('\n', '\r\n'), 'utf16le'), name);
    expect(again.body).toMatchObject({ entry: { text, writtenAt: expected }, warnings: [] });
    expect((await user.get('/api/journal')).items).toEqual([again.body.entry]);
  });

  test('whose date is not clear takes that of the form, with a warning', async () => {
    const { body } = await send(await world.deployment.user(), 'A walk', '03-02-2026.md', { writtenAt });
    expect(body).toMatchObject({ entry: { writtenAt }, warnings: [expect.stringContaining('"03-02-2026"')] });
  });

  test('in a code page is read with a warning', async () => {
    const text = 'Heute war es schön, und wir saßen früh im Café.';
    const { body } = await send(await world.deployment.user(), Buffer.from(text, 'latin1'), 'day.txt');
    expect(body).toMatchObject({ entry: { text }, warnings: [expect.stringContaining('windows-1252')] });
  });

  test.each([
    [' \n', 422, /empty/],
    ['%PDF-1.4\n1 0 obj', 422, /not plain text/],
    [Buffer.from([0x50, 0x4b, 3, 4, 1, 2, 3, 4, 5, 6]), 422, /not plain text/],
    ['word '.repeat(20_001), 400, /100,?000/],
  ])('that cannot be an entry is refused with the cause (%#)', async (content, status, cause) => {
    const user = await world.deployment.user();
    expect(await send(user, content, 'day.txt')).toMatchObject({
      status,
      body: { detail: expect.stringMatching(cause) },
    });
    expect((await user.get('/api/journal')).items).toEqual([]);
  });
});
