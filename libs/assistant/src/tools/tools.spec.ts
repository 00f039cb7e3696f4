import { scriptedChat } from '@edgeai/testing';
import { Toolbox } from '@edgeai/tools';
import { household } from '../household.fixture';

const calling = (...calls) => ({
  toolCalls: calls.map(([name, input, fault], at) => ({ id: `call-${at}`, name, arguments: input, fault })),
});
const offered = (request) => request.tools?.map(({ name }) => name);
const SUMS = 'If 3 friends share 2 pizzas at 11.50 each, how much does each pay?';

function withServer(...tools) {
  const remote = tools.map((tool) => ({
    server: 'helpdesk',
    description: '',
    parameters: { type: 'object' },
    isReadOnly: true,
    ...tool,
  }));
  return new Toolbox(undefined, { tools: async () => remote });
}

test.each([
  ['What is 123456 multiplied by 123456?', '15,241,383,936'],
  ['15% tip on $47.83', '7.17'],
  ['What time is it in Tokyo?', '18:00'],
  ['What day of the week is 4 July 2030?', 'Thursday'],
  ['How far is Santiago de Chile from the capital of Colombia?', '4,2'],
  ['How far is Hamburg from home?', '25'],
  ['What is the weather in Oslo?', 'EDGEAI_WEATHER'],
])('"%s" needs no model', async (message, answer) => {
  const { say } = await household({ home: { lat: 52.52, lon: 13.405 }, locale: 'en-GB' });
  expect(await say(message, { chat: scriptedChat() })).toMatchObject({
    reply: expect.stringContaining(answer),
    intent: { type: 'general' },
  });
});

test.each([
  ['What is the capital of Brazil?', undefined],
  ['Write a poem about the 4 seasons', undefined],
  ['How many people died in World War 2?', undefined],
  [SUMS, ['calculator']],
  ['Explain which is closer to Rome, Paris or Vienna', ['distance']],
  ['Translate a birthday greeting for Maya into French', ['find_people']],
])('"%s" is offered %j', async (message, tools) => {
  const chat = scriptedChat('Fine.');
  await (await household()).say(message, { chat });
  expect(offered(chat.requests[0])).toEqual(tools);
});

test('results and errors go back to the model, which then answers', async () => {
  const chat = scriptedChat(
    {
      text: 'Let me see.',
      ...calling(['calculator', { expression: '2 * 11.5 / 3' }], ['calculator', { expression: '1/0' }]),
    },
    '7.67 each.',
  );
  const events = [];
  const { reply, toolCalls } = await (
    await household()
  ).say(SUMS, { chat, onTool: ({ status }) => events.push(status) });
  expect(reply).toBe('Let me see.\n\n7.67 each.');
  expect(toolCalls.map(({ status }) => status)).toEqual(['done', 'failed']);
  expect(events.sort()).toEqual(['done', 'failed', 'running', 'running']);
  expect(chat.requests[1].messages.slice(-2)).toMatchObject([
    { role: 'tool', toolCallId: 'call-0', content: expect.stringContaining('7.66') },
    { role: 'tool', toolCallId: 'call-1', content: expect.stringMatching(/^Error: .*zero/) },
  ]);
});

test.each([
  ['runs out of steps', [1, 2, 3].map((n) => calling(['calculator', { expression: `${n}+1` }])), 3],
  ['repeats itself', [1, 1].map((n) => calling(['calculator', { expression: `${n}+1` }])), 1],
  ['cannot get a call right', [calling(['calculator', {}, 'expression: is required'])], 1],
])('a model that %s has to answer without tools', async (_how, steps, calls) => {
  const chat = scriptedChat(...steps, 'Done.');
  const { reply, toolCalls } = await (await household()).say(SUMS, { chat });
  expect([reply, toolCalls.length, offered(chat.requests.at(-1))]).toEqual(['Done.', calls, undefined]);
});

test('parallel calls run at once, a tool that hangs is given up, and a long result is cut to fit', async () => {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  const call = async ({ role }) =>
    role === 'waits' ? opened : role === 'hangs' ? new Promise(() => undefined) : (open('x '.repeat(50_000)), 'ok');
  const { say } = await household({}, { toolbox: withServer({ name: 'get_ticket', call }), toolMs: 300 });
  const chat = scriptedChat(calling(...['waits', 'opens', 'hangs'].map((role) => ['get_ticket', { role }])), 'Done.');
  const { toolCalls } = await say('Explain ticket 7', { chat });
  expect(toolCalls.map(({ status }) => status)).toEqual(['done', 'done', 'failed']);
  expect(JSON.stringify(chat.requests[1].messages).length).toBeLessThan(4000);
});

describe('a tool that is not read-only', () => {
  async function asked() {
    const made = [];
    const toolbox = withServer({
      name: 'create_ticket',
      isReadOnly: false,
      call: async (input) => `Ticket ${made.push(input)}.`,
    });
    const { say } = await household({}, { toolbox });
    const answer = await say('Create a helpdesk ticket about the printer', {
      chat: scriptedChat(calling(['create_ticket', { title: 'Printer' }])),
    });
    expect([answer.action.status, answer.reply, made]).toEqual([
      'needs_confirmation',
      expect.stringContaining('{"title":"Printer"}'),
      [],
    ]);
    return { say, made };
  }

  test('runs once the user agrees, and cannot be undone', async () => {
    const { say, made } = await asked();
    expect(await say('yes')).toMatchObject({ reply: 'Ran create_ticket: Ticket 1.', action: { status: 'done' } });
    expect([(await say('undo')).reply, (await say('yes')).action, made]).toEqual([
      expect.stringContaining('cannot undo'),
      undefined,
      [{ title: 'Printer' }],
    ]);
  });

  test('is offered again when the user amends the call', async () => {
    const { say, made } = await asked();
    const chat = async ({ tools }) => (tools ? calling([tools[0].name, { title: 'Scanner' }]) : { text: '' });
    expect([(await say('yes but about the scanner', { chat })).reply, made]).toEqual([
      expect.stringContaining('Scanner'),
      [],
    ]);
  });

  test('does not run when the user declines', async () => {
    const { say, made } = await asked();
    await say('no');
    expect([(await say('yes')).action, made]).toEqual([undefined, []]);
  });

  test('is not run again by a turn that is repeated after a crash', async () => {
    const { say, made } = await asked();
    let plan;
    const commit = async (offer) => (plan ??= offer);
    await say('yes', { commit });
    expect([(await say('yes', { commit, plan })).reply, made.length]).toEqual([
      expect.stringContaining('cannot tell'),
      1,
    ]);
  });
});

test("the operator's tools do not take over the user's own requests", async () => {
  const toolbox = withServer(
    { name: 'list_events', description: 'Lists calendar events' },
    { name: 'add_note', description: 'Adds a note' },
  );
  const { say } = await household({}, { toolbox });
  for (const [message, subtype] of Object.entries({
    "What's on my calendar tomorrow?": 'agenda',
    'Add Ida Berg as a contact': 'create_connection',
  })) {
    expect((await say(message, { chat: scriptedChat() })).intent.subtype).toBe(subtype);
  }
});

test.each([
  ['Switch off the lights', 'question'],
  ['Is the kitchen light on?', 'question'],
  ['Add milk to the shopping list', 'question'],
  ['Add shopping tomorrow at 5pm', 'create_event'],
  ['Add dinner at home tomorrow at 7pm', 'create_event'],
  ['Cancel yoga at home', 'cancel_event'],
])('beside the tools of a home server, "%s" is a %s', async (message, subtype) => {
  const toolbox = withServer(
    ...['set_light', 'get_light', 'add_shopping_item'].map((name) => ({ name, server: 'home' })),
  );
  const chat = async () => ({ text: 'Fine.', finishReason: 'stop' });
  expect((await (await household({}, { toolbox })).say(message, { chat })).intent.subtype).toBe(subtype);
});

test('with a schema the answer is checked and tried once more, rests on the records, and changes nothing', async () => {
  const { say, everything } = await household();
  const options = { schema: { type: 'object', properties: { who: { type: 'string' } }, required: ['who'] } };
  const before = await everything();
  const chat = scriptedChat('{"who": 3}', '{"who": "Maya"}', '{"who": "Anna"}', '{', '{}');
  expect((await say('Lunch with Maya on Friday at noon', { chat, options })).output).toEqual({ who: 'Maya' });
  expect((await say('Who should I reconnect with?', { chat, options })).output).toEqual({ who: 'Anna' });
  expect(chat.requests[2].messages.at(-1).content).toContain('Anna Müller');
  await expect(say('Explain tides', { chat, options })).rejects.toThrow(/does not fit the schema: who/);
  expect(await everything()).toEqual(before);
});
