import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { Connections, findMentions } from './index';

const logger = createLogger('test', 'silent');
const store = await openStore({
  location: { sqliteFile: ':memory:' },
  encryptionKey: 'k'.repeat(32),
  policy: 'all',
  logger,
});
const connections = new Connections(store);
const names = [
  'Maya Chen',
  'Maya Patel',
  'Will Park',
  'May Osei',
  'Tom Baker',
  "Seán O'Brien",
  'Dr. Ana María Ruiz',
  'Jean-Luc Roy',
];
for (const name of names) await connections.create('ann', { name });
afterAll(() => store.close());

test.each([
  ['lunch with maya', [['Maya Chen', 'Maya Patel']]],
  ["Maya Chen's email and Tom's", [['Maya Chen'], ['Tom Baker']]],
  ['Call Maya Patel Friday', [['Maya Patel']]],
  ['lunch with Maya Lopez', []],
  ['I will go in May', []],
  ['dinner with will and with May', [['Will Park'], ['May Osei']]],
  ['went to the baker in the park', []],
  ['saw Baker today', [['Tom Baker']]],
  ['sean obrien called', [["Seán O'Brien"]]],
  ['ask ana about jean-luc', [['Dr. Ana María Ruiz'], ['Jean-Luc Roy']]],
])('%j names %j', async (text, expected) => {
  const mentions = await findMentions(connections, 'ann', text);
  expect(mentions.map((mention) => mention.connections.map(({ name }) => name))).toEqual(expected);
});
