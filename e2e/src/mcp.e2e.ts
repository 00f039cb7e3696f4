import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel();
beforeAll(() => world.deployment.launch('replica'));
const clients = [];
afterAll(() => Promise.all(clients.map((client) => client.close())));

async function connect(token, role?) {
  const client = new Client({ name: 'test', version: '1' });
  const faults = [];
  client.onerror = (error) => faults.push(error);
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(
    new StreamableHTTPClientTransport(new URL(`${world.deployment.url(role)}/mcp`), { requestInit }),
  );
  clients.push(client);
  const call = async (name, input = {}) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return `${isError ? 'Error: ' : ''}${content[0].text}`;
  };
  return { client, call, faults };
}

test("the SDK's client reaches the caller's search, people, calendar and memory, and nobody else's", async () => {
  const user = await world.deployment.user();
  await user.patch('/api/me', { timeZone: 'Europe/Berlin' });
  await user.post('/api/documents', { title: 'Lease', text: 'No parrots.' });
  const { client, call, faults } = await connect((await user.post('/api/keys', { name: 'MCP' })).key);
  const { tools } = await client.listTools();
  expect(tools.filter(({ annotations }) => !annotations.readOnlyHint).map(({ name }) => name)).toEqual([
    'add_person',
    'add_event',
    'remember_fact',
  ]);

  await call('add_person', { name: 'Ida Berg', company: 'Acme', emails: ['ida@example.com'] });
  expect(await call('add_person', { name: 'ida berg' })).toMatch(/^Error: .*already/);
  await call('add_event', { title: 'Dentist', start: '2031-03-04T09:30' });
  await call('remember_fact', { fact: 'I live in Porto' });
  await user.settled();
  const reads = [
    ['search', { query: 'parrot' }, 'documents, Lease: No parrots.'],
    ['read_document', { title: 'Lease' }, 'No parrots.'],
    ['find_people', { query: 'ida' }, 'Ida Berg; Acme; ida@example.com'],
    ['find_people', { query: 'Acme' }, 'Ida Berg'],
    ['list_events', { period: '2031-03-02 to 2031-03-04' }, 'Tue 2031-03-04 09:30 to 10:30: Dentist'],
    ['recall_facts', {}, 'I live in Porto'],
    ['recall_facts', { query: 'home' }, 'I live in Porto'],
  ];
  const stranger = await connect((await world.deployment.user({ role: 'admin' })).token, 'replica');
  for (const [name, input, text] of reads) {
    expect(await call(name, input)).toContain(text);
    expect(await stranger.call(name, input)).not.toContain(text);
  }
  expect(faults).toEqual([]);
});

test('bad arguments are a result that names them, and a bad token or tool is an error', async () => {
  const { call } = await connect((await world.deployment.user()).token);
  expect(await call('search')).toBe('Error: query: is required');
  expect(await call('add_event', { title: 'Dentist', start: 'soon' })).toMatch(/^Error: start/);
  expect(await call('list_events', { period: 'whenever' })).toMatch(/^Error: .*period/);
  await expect(call('read_file')).rejects.toThrow(/no such tool/);
  await expect(connect('wrong')).rejects.toMatchObject({ code: 401 });
  expect((await (await world.deployment.user()).send('POST', '/mcp', { hello: 1 })).status).toBe(400);
});
