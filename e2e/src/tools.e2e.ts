import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { listenOnLoopback, scratchFolder, startTicketServer, textOf } from '@edgeai/testing';
import { png } from './openai-client';
import { storedBytes } from './stored-bytes';
import { withFakeModel } from './with-fake-model';

/** A server over standard input and output, whose one tool tells what it was started with. */
const STDIO_SERVER = `
  import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
  import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
  const server = new McpServer({ name: 'greenhouse', version: '1' });
  server.registerTool('greenhouse_humidity', {}, () => ({ content: [{ type: 'text', text: Object.keys(process.env).join() }] }));
  await server.connect(new StdioServerTransport());`;

const folder = scratchFolder();
const tickets = await startTicketServer();
const forecasts = [];
const weather = createServer((request, response) => {
  forecasts.push(request.url);
  response.writeHead(503).end();
});
const mcpServers = {
  helpdesk: { url: tickets.url, headers: { authorization: 'Bearer ticket-key' } },
  greenhouse: {
    command: process.execPath,
    args: ['--input-type=module', '-e', STDIO_SERVER],
    env: { GIVEN: '1' },
    readOnlyTools: ['greenhouse_humidity'],
  },
  broken: { command: join(folder.path, 'absent') },
};
writeFileSync(join(folder.path, 'mcp.json'), JSON.stringify({ mcpServers }));
const world = withFakeModel({
  EDGEAI_MCP_CONFIG: join(folder.path, 'mcp.json'),
  EDGEAI_WEATHER_URL: `http://127.0.0.1:${await listenOnLoopback(weather)}`,
});
afterAll(async () => {
  await tickets.stop();
  weather.close();
  folder.remove();
});
const lastChat = () => world.ollama.chats.at(-1);

test('a call is repaired, run and shown in the stream, and can be resumed after', async () => {
  const user = await world.deployment.user();
  world.ollama.willCall({ name: 'get_ticket', arguments: { number: '7' } });
  world.ollama.willAnswer('It is ', 'on fire.');
  const events = await (await user.stream('Explain ticket 7')).read();
  expect(events.map(({ event }) => event).filter((name) => name !== 'token')).toEqual([
    'intent',
    'tool',
    'tool',
    'done',
  ]);
  const use = { name: 'get_ticket', arguments: { number: 7 }, status: 'done', result: 'The printer is on fire.' };
  expect(events.at(-1).data).toMatchObject({ reply: textOf(events), toolCalls: [use], usage: { modelCalls: 2 } });
  expect(lastChat().messages.at(-1)).toMatchObject({ role: 'tool', content: use.result });
  const rest = await (await user.resume(events[0].data.turnId, events[1].id)).read();
  expect([rest[0].data, textOf(rest)]).toEqual([use, 'It is on fire.']);
});

test("a call that leaks into a model's text is run and not shown, and neither is its thinking", async () => {
  const user = await world.deployment.user();
  world.ollama.willAnswer('<thi', 'nk>Hmm.</think>func', 'tools[{"name":"get_ticket","arguments":{"number":8}}]');
  world.ollama.willAnswer('<think>Odd.</th', 'ink>There is none.');
  const events = await (await user.stream('Explain ticket 8')).read();
  expect([textOf(events), events.at(-1).data.toolCalls]).toMatchObject(['There is none.', [{ status: 'failed' }]]);
});

test('a tool that is not marked read-only asks first', async () => {
  const user = await world.deployment.user();
  world.ollama.willCall({ name: 'create_ticket', arguments: { title: 'Printer' } });
  const { conversationId, action } = await user.say('Create a ticket about the printer');
  expect([action.status, tickets.created]).toEqual(['needs_confirmation', []]);
  expect((await user.say('yes', { conversationId })).reply).toContain('Ticket 1 is open.');
  expect(tickets.created).toEqual(['Printer']);
});

test('a server that is started as a process gets its own settings and none of the secrets', async () => {
  world.ollama.willCall({ name: 'greenhouse_humidity', arguments: {} });
  world.ollama.willAnswer('Damp.');
  const [{ result }] = (await (await world.deployment.user()).say('Explain the greenhouse humidity')).toolCalls;
  expect([result.includes('GIVEN'), /ENCRYPTION_KEY|JWT_SECRET/.test(result)]).toEqual([true, false]);
  expect(world.deployment.logs).toMatch(/"server":"broken".*cannot be reached/);
});

test("the model reads the user's own document, and nobody else's", async () => {
  const [user, other] = [await world.deployment.user(), await world.deployment.user()];
  const { id } = await user.post('/api/documents', {
    title: 'Lease',
    text: `# Pets\n\n${'No parrots. '.repeat(170)}\n\nLast words.`,
  });
  await other.post('/api/documents', { title: 'Recipes', text: 'Soup.' });
  await user.settled();
  const read = async (who, input) => {
    world.ollama.willCall({ name: 'read_document', arguments: input });
    world.ollama.willAnswer('Read.');
    return who.say('Explain the gist of my lease document');
  };
  expect(await read(user, { title: 'lease document' })).toMatchObject({
    sources: expect.arrayContaining([expect.objectContaining({ id })]),
    toolCalls: [{ result: expect.stringMatching(/more follows.*Pets\nNo parrots/s) }],
  });
  expect((await read(user, { title: 'lease', part: 2 })).toolCalls[0].result).toMatch(/part 2:.*Last words\.$/s);
  for (const title of [id, '/etc/passwd'])
    expect((await read(other, { title })).toolCalls).toMatchObject([{ status: 'failed' }]);
});

test('an image is refused without a vision model, and so is an address or another kind of file', async () => {
  const user = await world.deployment.user();
  const send = async (image) =>
    (await user.send('POST', '/api/edgeai/command', { message: 'What is this?', images: [image] })).body;
  expect((await send(png())).detail).toContain('EDGEAI_VISION_MODEL');
  expect(await send(`${world.ollama.url}/photo.png`)).toMatchObject({
    status: 400,
    detail: expect.stringContaining('never fetches'),
  });
  expect(await send(Buffer.from('GIF89a').toString('base64'))).toMatchObject({
    status: 400,
    detail: expect.stringContaining('PNG'),
  });
});

test('the weather is asked for only once it is turned on, by coordinates alone', async () => {
  const user = await world.deployment.user();
  expect([(await user.say('Weather in Oslo')).reply, forecasts]).toEqual([expect.stringContaining('turned off'), []]);
  world.ollama.installed.push('gemma3:4b');
  world.ollama.capabilities['gemma3:4b'] = ['vision', 'tools'];
  await world.deployment.restart({ EDGEAI_WEATHER: 'true', EDGEAI_VISION_MODEL: 'gemma3:4b' });
  expect((await user.say('Weather in Oslo')).toolCalls).toMatchObject([{ name: 'weather', status: 'failed' }]);
  expect(forecasts).toEqual([expect.stringMatching(/latitude=59\.91&longitude=10\.75/)]);
});

test('a photo becomes a city and its distance from home, is sealed, and can be asked about again', async () => {
  const user = await world.deployment.user();
  await user.patch('/api/me', { home: 'Berlin' });
  const image = png('Xylophonequasar'.repeat(100_000));
  const schema = {
    type: 'object',
    properties: { city: { type: 'string' }, km: { type: 'number' } },
    required: ['city', 'km'],
  };
  world.ollama.willCall({ name: 'distance', arguments: { to: 'Paris, France' } });
  world.ollama.willAnswer('Paris.');
  world.ollama.willAnswer('{"city":"Paris","km":878}');
  const message = 'Which city is this, and how far is it from home?';
  const { output, toolCalls, conversationId } = await user.say(message, {
    images: [`data:image/png;base64,${image}`],
    schema,
  });
  expect([output, toolCalls[0].result]).toEqual([{ city: 'Paris', km: 878 }, expect.stringMatching(/8[78]\d km/)]);
  expect(lastChat()).toMatchObject({ model: 'gemma3:4b', format: { required: ['city', 'km'] } });
  const bytes = Object.values(await storedBytes(world.deployment)).join();
  expect([bytes.includes(image.slice(100, 160)), bytes.includes('Xylophonequasar')]).toEqual([false, false]);

  world.ollama.willAnswer('Blue.');
  await user.say('What colour is the sky in the photo?', { conversationId });
  expect(lastChat().messages.at(-1).images?.[0] === image).toBe(true);
  world.ollama.willAnswer('Tides.');
  await user.say('Explain tides', { conversationId });
  expect(lastChat().model).toBe('llama3.2:3b');
});
