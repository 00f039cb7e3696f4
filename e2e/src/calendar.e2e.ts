import { Deployment } from '@edgeai/testing';

let deployment;
beforeAll(async () => void (deployment = await Deployment.start()));
afterAll(() => deployment?.remove());

test('a series is listed once, and its occurrences by range, page by page', async () => {
  const user = await deployment.user();
  await user.patch('/api/me', { timeZone: 'America/New_York' });
  const series = await user.post('/api/events', {
    title: 'Standup',
    start: '2026-03-02T09:00',
    recurrence: 'FREQ=WEEKLY',
  });
  await user.post('/api/events', { title: 'Holiday', start: '2026-03-09' });
  await user.post('/api/events', { title: 'Pills', kind: 'reminder', start: '2026-03-09T09:30' });
  const instance = (id) => `/api/events/${series.id}/occurrences/${encodeURIComponent(id)}`;
  expect((await user.send('DELETE', instance('2026-03-16T09:00:00-04:00'))).body.cancelledDates).toHaveLength(1);
  await user.patch(instance('2026-03-23'), { start: '2026-03-24T10:00' });
  expect((await user.send('DELETE', instance('2026-03-17'))).status).toBe(404);
  expect((await user.send('DELETE', instance('soon'))).status).toBe(400);

  const first = await user.get('/api/events?from=2026-03-01&limit=3');
  const second = await user.get(`/api/events?from=2026-03-01&limit=3&cursor=${first.nextCursor}`);
  expect([...first.items, ...second.items].map(({ start, recurrenceId }) => [start, recurrenceId])).toEqual([
    ['2026-03-02T09:00:00-05:00', '2026-03-02T09:00:00-05:00'],
    ['2026-03-09', null],
    ['2026-03-09T09:00:00-04:00', '2026-03-09T09:00:00-04:00'],
    ['2026-03-09T09:30:00-04:00', null],
    ['2026-03-24T10:00:00-04:00', '2026-03-23T09:00:00-04:00'],
    ['2026-03-30T09:00:00-04:00', '2026-03-30T09:00:00-04:00'],
  ]);
  expect((await user.get('/api/events')).items).toHaveLength(3);
  expect((await user.get('/api/events?to=2026-03-09')).items).toHaveLength(1);
  expect((await user.send('GET', '/api/events?from=2026-03-01&cursor=x')).body.code).toBe('invalid_cursor');

  // Sent back as it was read, an occurrence would move its whole series to that day.
  expect((await user.send('PATCH', `/api/events/${series.id}`, second.items[2])).body.detail).toContain('occurrences');
});

test('a rule that is not supported is refused with the reason', async () => {
  const event = { title: 'Tick', start: '1970-01-01T00:00:00Z', recurrence: 'FREQ=SECONDLY' };
  const { body } = await (await deployment.user()).send('POST', '/api/events', event);
  expect(body).toMatchObject({ status: 400, errors: [{ field: 'recurrence' }] });
});
