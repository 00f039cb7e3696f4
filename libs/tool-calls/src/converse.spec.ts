import { scriptedChat } from '@edgeai/testing';
import { converse } from './converse';

const parameters = { type: 'object', properties: { city: { type: 'string', minLength: 2 } }, required: ['city'] };
const tools = [
  { name: 'weather', description: 'The forecast', parameters },
  { name: 'clock', description: 'The time', parameters: {} },
];
const question = { role: 'user', content: 'Rain in Oslo?' };
const oslo = { name: 'weather', arguments: { city: 'Oslo' } };
const rome = { name: 'weather', arguments: { city: 'Rome' } };
const bad = { name: 'weather', arguments: {} };
const calling = (...toolCalls) => ({ toolCalls });
const answered = [
  question,
  { role: 'assistant', content: '', toolCalls: [{ id: 'a', ...oslo }] },
  { role: 'tool', toolCallId: 'a', name: 'weather', content: 'Dry' },
];

const runner =
  (nativeTools) =>
  async (request, ...answers) => {
    const chat = scriptedChat(...answers);
    let streamed = '';
    const result = await converse(
      { chat, nativeTools },
      { messages: [question], tools, ...request },
      (text) => (streamed += text),
    );
    expect([result.modelCalls, result.promptTokens]).toEqual([answers.length, answers.length]);
    return { ...result, streamed, requests: chat.requests };
  };

describe('with native tools', () => {
  const run = runner(true);

  test('calls are passed on, or only the first', async () => {
    expect((await run({}, calling(oslo, rome))).toolCalls).toMatchObject([oslo, rome]);
    expect((await run({ parallelToolCalls: false }, calling(oslo, rome))).toolCalls).toMatchObject([oslo]);
  });

  test('an invalid call goes back with its error, once', async () => {
    const { toolCalls, requests } = await run({}, calling(rome, bad), calling(rome, oslo));
    expect(toolCalls).toMatchObject([rome, oslo]);
    expect(requests[1].messages.at(-1)).toMatchObject({
      role: 'tool',
      content: expect.stringContaining('city: is required'),
    });
    expect((await run({}, calling(bad), calling(bad))).toolCalls).toMatchObject([{ fault: 'city: is required' }]);
  });

  test('a leaked call is a call, unless it was only thought', async () => {
    const leak = `functools[${JSON.stringify(oslo)}]`;
    expect(await run({}, `<think>hm</think>Wait. ${leak}`)).toMatchObject({
      text: 'Wait. ',
      streamed: 'Wait. ',
      toolCalls: [oslo],
    });
    expect((await run({}, `${leak}</think>No`)).toolCalls).toBeUndefined();
    expect((await run({ toolChoice: 'none' }, leak)).text).toBe(leak);
  });

  test('a required call that does not come is made by grammar', async () => {
    const result = await run({ toolChoice: 'required' }, 'I think not.', '{"tool":"weather"}', '{"city":"Oslo"}');
    expect(result).toMatchObject({ text: '', streamed: '', toolCalls: [oslo] });
    expect(result.requests[1].jsonSchema.properties.tool.enum).toEqual(['weather', 'clock']);
  });

  test('a named choice replaces a call of another tool', async () => {
    const result = await run({ toolChoice: { name: 'weather' } }, calling({ name: 'clock' }), '{"city":"Oslo"}');
    expect(result.toolCalls).toMatchObject([oslo]);
  });

  test('a format applies only once the model has passed over the tools', async () => {
    const { requests, streamed } = await run({ jsonMode: true }, 'Dry.', '{"dry":true}');
    expect(requests.map(({ jsonMode, tools }) => [jsonMode, tools?.length])).toEqual([
      [undefined, 2],
      [true, undefined],
    ]);
    expect(streamed).toBe('{"dry":true}');
  });
});

describe('without native tools', () => {
  const run = runner(false);

  test('the model chooses and then fills in, with no stop sequence', async () => {
    const { toolCalls, requests, streamed } = await run({ stop: ['}'] }, '{"tool":"weather"}', '{"city":"Oslo"}');
    expect([toolCalls, streamed]).toMatchObject([[oslo], '']);
    expect(requests.filter(({ tools, stop }) => tools ?? stop)).toEqual([]);
    expect(requests[1].jsonSchema.properties.city.maxLength).toBeGreaterThan(0);
  });

  test('a tool without arguments takes no second step', async () => {
    expect((await run({}, '{"tool":"clock"}')).toolCalls).toMatchObject([{ name: 'clock', arguments: {} }]);
  });

  test('it may answer in prose', async () => {
    const { requests, ...result } = await run({}, '{"tool":"none"}', 'Hello');
    expect([result.streamed, result.toolCalls, requests[1].messages]).toEqual(['Hello', undefined, [question]]);
  });

  test('it reads results in the turn of the user, and answers instead of repeating a call', async () => {
    const { requests, text } = await run({ messages: answered }, '{"tool":"weather"}', '{"city":"Oslo"}', 'No rain');
    expect(text).toBe('No rain');
    expect(requests[2].messages).toEqual([
      { role: 'user', content: expect.stringMatching(/Oslo\?.*weather.*Oslo.*Dry/s) },
    ]);
  });

  test('it makes several calls on request, until it repeats itself', async () => {
    const cities = ['Oslo', 'Rome', 'Rome'].map((city) => JSON.stringify({ city }));
    const { toolCalls } = await run(
      { parallelToolCalls: true },
      JSON.stringify({ tools: Array(5).fill('weather') }),
      ...cities,
    );
    expect(toolCalls).toMatchObject([oslo, rome]);
  });

  test('cut arguments are asked for again with less room, and never completed by guessing', async () => {
    const cut = { text: '{"city":"Osl', finishReason: 'length' };
    const { requests, ...result } = await run({ toolChoice: { name: 'weather' } }, cut, cut);
    expect(result).toMatchObject({
      finishReason: 'length',
      toolCalls: [{ fault: expect.stringContaining('cut off') }],
    });
    const [first, second] = requests.map(({ jsonSchema }) => jsonSchema.properties.city.maxLength);
    expect(second).toBeLessThan(first / 2);
  });

  test('thinking is taken out of the history', async () => {
    const messages = [question, { role: 'assistant', content: '<think>hm</think>No' }, question];
    expect((await run({ messages, tools: undefined }, 'No')).requests[0].messages[1].content).toBe('No');
  });

  test('a choice of a tool that is not offered is refused', async () => {
    await expect(run({ toolChoice: { name: 'other' } })).rejects.toMatchObject({ code: 'invalid_request' });
  });
});
