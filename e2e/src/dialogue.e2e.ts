import { withFakeModel } from './with-fake-model';

const world = withFakeModel();
const SENT_AT = '2026-03-02T09:00:00Z';

async function conversation(user) {
  let conversationId;
  return async (message) => {
    const reply = await user.say(message, { conversationId, sentAt: SENT_AT, timeZone: 'Europe/Berlin' });
    ({ conversationId } = reply);
    expect([message, reply.usage.modelCalls]).toEqual([message, 0]);
    return reply;
  };
}

test('an event is created, found, moved and cancelled, and undone, with no model call', async () => {
  const user = await world.deployment.user();
  const say = await conversation(user);
  expect(await say('Lunch with Maya next Friday at noon')).toMatchObject({
    reply: expect.stringMatching(/^Added Lunch with Maya on Fri 13 March, 12:00/),
    intent: { type: 'app_action', subtype: 'create_event' },
    action: {
      type: 'create_event',
      status: 'done',
      record: { title: 'Lunch with Maya', start: '2026-03-13T12:00:00+01:00' },
    },
  });
  expect((await say("what's on next week?")).data).toMatchObject([{ title: 'Lunch with Maya' }]);
  await say('move it to 1pm');
  expect((await say('cancel it')).action.status).toBe('needs_confirmation');
  await say('yes');
  expect((await user.get('/api/events')).items).toEqual([]);
  await say('undo');
  expect((await user.get('/api/events')).items).toMatchObject([{ start: '2026-03-13T13:00:00+01:00' }]);
});

test('two Mayas get one question, which still stands after a restart', async () => {
  const user = await world.deployment.user();
  await user.post('/api/connections', { name: 'Maya Chen' });
  const { id } = await user.post('/api/connections', { name: 'Maya Patel' });
  const say = await conversation(user);
  expect((await say('had coffee with Maya yesterday')).action.status).toBe('needs_input');
  await world.deployment.restart();
  await say('Patel');
  expect((await user.get(`/api/connections/${id}`)).lastContactAt).toBe('2026-03-01T12:00:00+01:00');
  expect((await say('when did I last speak to her?')).reply).toContain('yesterday');
});

test('a journal entry is linked to its people, and linked again when it is edited', async () => {
  const user = await world.deployment.user();
  const [maya, sam] = [
    await user.post('/api/connections', { name: 'Maya Chen' }),
    await user.post('/api/connections', { name: 'Sam Okafor' }),
  ];
  const say = await conversation(user);
  const { record } = (await say('Journal: a long walk with Maya')).action;
  expect(record).toMatchObject({ text: 'a long walk with Maya', mentions: [maya.id] });
  expect((await user.patch(`/api/journal/${record.id}`, { ...record, text: 'a walk with Sam' })).mentions).toEqual([
    sam.id,
  ]);
  expect((await say('show my journal entries about Maya Chen')).data).toEqual([]);
  expect((await say('show my journal entries about Sam Okafor')).data).toMatchObject([{ id: record.id }]);
});

test("undo in a new conversation asks first, and never reaches another user's action", async () => {
  const [user, other] = [await world.deployment.user(), await world.deployment.user()];
  await user.say('add connection Maya Chen');
  expect((await other.say('undo')).reply).toBe('There is nothing to undo.');
  const say = await conversation(user);
  expect(await say('undo')).toMatchObject({
    reply: expect.stringContaining('Maya Chen'),
    action: { status: 'needs_confirmation' },
  });
  await say('yes');
  expect((await user.get('/api/connections')).items).toEqual([]);
});

test("the names of the user's own connections are a signal", async () => {
  const user = await world.deployment.user();
  const typeOf = async () => (await user.post('/api/edgeai/classify', { message: 'who was Ada Lovelace?' })).type;
  expect(await typeOf()).toBe('general');
  await user.post('/api/connections', { name: 'Ada Lovelace' });
  expect(await user.post('/api/edgeai/classify', { message: 'who is Ada Lovelace?' })).toMatchObject({
    subtype: 'person_info',
  });
});
