import { withFakeModel } from './with-fake-model';

const world = withFakeModel();

describe.each([
  ['/api/connections', { name: 'Zoë 陈', emails: ['z@example.com'], birthday: '--02-29' }, { company: 'Acme' }],
  [
    '/api/journal',
    { text: '  Dear diary,\n<b>$where</b> \u0000 ', writtenAt: '2026-03-02T09:00:00+01:00' },
    { text: 'x' },
  ],
  [
    '/api/events',
    { title: 'Lunch', start: '2026-03-13T12:00:00Z', end: '2026-03-13T12:30:00Z' },
    { location: 'Pier 3' },
  ],
])('%s', (path, input, changes) => {
  test('creates, reads, changes and deletes', async () => {
    const user = await world.deployment.user();
    const { status, body: created } = await user.send('POST', path, input);
    expect([status, created]).toMatchObject([201, { ...input, id: expect.any(String) }]);
    const address = `${path}/${created.id}`;
    expect(await user.get(address)).toEqual(created);

    const changed = await user.patch(address, changes);
    expect(changed).toEqual({ ...created, ...changes, updatedAt: expect.any(String) });
    const echoed = await user.patch(address, { ...changed, id: 'other', createdAt: 'never' });
    expect(echoed).toEqual({ ...changed, updatedAt: expect.any(String) });
    expect(await user.get(path)).toEqual({ items: [echoed], nextCursor: null });

    expect((await user.send('DELETE', address)).status).toBe(204);
    for (const method of ['GET', 'PATCH', 'DELETE']) {
      expect((await user.send(method, address, method === 'PATCH' ? changes : undefined)).body.code).toBe('not_found');
    }
  });

  test('pages through every record once', async () => {
    const user = await world.deployment.user();
    const created = await Promise.all(Array.from({ length: 7 }, () => user.post(path, input)));
    const pages = [await user.get(`${path}?limit=3`)];
    while (pages.at(-1).nextCursor) pages.push(await user.get(`${path}?limit=3&cursor=${pages.at(-1).nextCursor}`));
    expect(pages.map(({ items }) => items.length)).toEqual([3, 3, 1]);
    expect(pages.flatMap(({ items }) => items.map(({ id }) => id)).sort()).toEqual(created.map(({ id }) => id).sort());
  });

  test('creates once for an Idempotency-Key', async () => {
    const user = await world.deployment.user();
    const create = (body) => user.send('POST', path, body, { 'idempotency-key': 'k' });
    const [one, two] = await Promise.all([create(input), create(input)]);
    expect([one.status, two.body]).toEqual([201, one.body]);
    expect((await create({ ...input, ...changes })).status).toBe(422);
    expect((await user.get(path)).items).toHaveLength(1);
  });
});

test('changes to different fields that arrive together are all kept', async () => {
  const user = await world.deployment.user();
  const { id } = await user.post('/api/connections', { name: 'Anna' });
  const changes = { company: 'Acme', category: 'friend', notes: 'n', phones: ['1'], birthday: '1990-01-02' };
  await Promise.all(
    Object.entries(changes).map(([field, value]) => user.patch(`/api/connections/${id}`, { [field]: value })),
  );
  expect(await user.get(`/api/connections/${id}`)).toMatchObject(changes);
});

test("settings have defaults, and events follow the user's zone", async () => {
  const user = await world.deployment.user({ sub: 'settings' });
  expect(await user.get('/api/me')).toEqual({
    userId: 'settings',
    timeZone: 'UTC',
    locale: null,
    persona: null,
    phrasing: 'template',
    admin: false,
    welcomed: false,
    home: null,
  });
  await user.patch('/api/me', { timeZone: 'europe/berlin', home: { lat: 52.5, lon: 13.4 } });
  expect(await user.patch('/api/me', { persona: 'Dry.' })).toMatchObject({
    timeZone: 'Europe/Berlin',
    persona: 'Dry.',
  });

  const event = await user.post('/api/events', { title: 'Late', start: '2026-03-13T23:30:00Z' });
  expect(event).toMatchObject({ start: '2026-03-14T00:30:00+01:00', end: '2026-03-14T01:30:00+01:00' });
  expect((await user.get('/api/events?from=2026-03-13&to=2026-03-14')).items).toEqual([]);
  expect((await user.get('/api/events?from=2026-03-14T01:00:00+01:00&to=2026-03-15')).items).toMatchObject([
    { id: event.id },
  ]);
});
