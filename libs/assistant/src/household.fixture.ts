import { randomUUID } from 'node:crypto';
import { Profiles } from '@edgeai/accounts';
import { Calendar } from '@edgeai/calendar';
import { loadSettings } from '@edgeai/config';
import { Documents } from '@edgeai/documents';
import { DomainError } from '@edgeai/errors';
import { Journal } from '@edgeai/journal';
import { memoryOn } from '@edgeai/memory';
import { Connections } from '@edgeai/people';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { Toolbox } from '@edgeai/tools';
import { Assistant } from './index';

/** Monday, 10:00 in Berlin. */
export const SENT_AT = '2026-03-02T09:00:00Z';

const logger = createLogger('test', 'silent');
const store = await openStore({
  location: { sqliteFile: ':memory:' },
  encryptionKey: 'k'.repeat(32),
  policy: 'all',
  logger,
});
const profiles = new Profiles(store);
const connections = new Connections(store);
const books = { connections, calendar: new Calendar(store, profiles), journal: new Journal(store, connections) };
const memory = memoryOn(store, loadSettings({}, {}));
const documents = new Documents(store);
const limits = { contextTokens: 4096, replyTokens: 256, passageTokens: 300, toolSteps: 3, toolMs: 60_000 };
const noModel = () => Promise.reject(new DomainError('model_unavailable', 'None.'));
const stored = (value) => JSON.parse(JSON.stringify(value));

const people = [
  {
    name: 'Maya Chen',
    company: 'Acme Inc',
    category: 'friends',
    emails: ['maya@acme.example'],
    phones: ['+49 30 1234567'],
    birthday: '1990-03-05',
    lastContactAt: '2026-01-01T12:00:00Z',
    notes: 'Lives in Porto. Likes climbing.',
  },
  { name: 'Sam Okafor', company: 'Acme', category: 'work', lastContactAt: '2026-02-20T12:00:00Z', cadenceDays: 7 },
  { name: 'Anna Müller', category: 'family', birthday: '--02-29', lastContactAt: '2025-06-01T12:00:00Z' },
  { name: 'Tom Baker', company: 'Globex', category: 'friend', lastContactAt: '2026-02-28T12:00:00Z', cadenceDays: 30 },
  { name: 'Tom Weiss', company: 'Initech', birthday: '--03-20', lastContactAt: '2026-02-01T12:00:00Z' },
  { name: 'Will Park', lastContactAt: '2026-02-10T12:00:00Z' },
];
const events = [
  { title: 'Budget review', start: '2026-03-02T15:00' },
  { title: 'Dentist', start: '2026-03-03T09:30', end: '2026-03-03T10:00', location: 'High Street' },
  { title: 'Lunch with Maya', start: '2026-03-06T12:00' },
  { title: 'Yoga', start: '2026-02-04T18:00', recurrence: 'FREQ=WEEKLY;BYDAY=WE' },
  { title: 'Pay rent', start: '2026-03-06T08:00', kind: 'reminder' },
  { title: 'Call with Sam', start: '2026-02-24T11:00' },
];
const entries = [
  { text: 'Packed boxes all day. The move is exhausting.', writtenAt: '2026-03-01T20:00:00+01:00' },
  { text: 'Climbing with Maya. She is moving to Porto.', writtenAt: '2026-02-24T20:00:00+01:00' },
  { text: 'Finished the novel about lighthouses.', writtenAt: '2026-01-10T20:00:00+01:00' },
];

/** A new user with some people, events and entries, and one conversation with the real assistant. */
export async function household(settings = {}, { toolbox = new Toolbox(undefined, undefined), ...changed } = {}) {
  const assistant = new Assistant(profiles, { ...books, documents, memory, toolbox }, { ...limits, ...changed });
  const userId = randomUUID();
  await profiles.update(userId, { timeZone: 'Europe/Berlin', ...settings });
  for (const person of people) await connections.create(userId, person);
  for (const event of events) await books.calendar.create(userId, event);
  for (const entry of entries) await books.journal.create(userId, entry);
  const history = [];
  const actions = [];

  const say = async (message, overrides = {}) => {
    const turnId = randomUUID();
    const input = {
      userId,
      turnId,
      conversationId: userId,
      message,
      sentAt: SENT_AT,
      history: history.slice(-3),
      chat: noModel,
      findEvidence: async () => [],
      options: {},
      signal: new AbortController().signal,
      search: async () => [],
      onTool() {},
      onIntent() {},
      onText() {},
    };
    const response = stored(
      await assistant.respond({
        ...input,
        commit: async (plan) => stored(plan),
        recentActions: async () => actions,
        ...overrides,
      }),
    );
    history.push({ turnId, message, ...response, hadSources: response.sources?.length > 0 });
    if (response.action?.status === 'done') actions.unshift({ turnId, inThisConversation: true, memo: response.memo });
    return response;
  };
  const all = async (book) =>
    (await books[book].list(userId, { limit: 500 })).items.map(({ updatedAt, ...record }) => ({
      ...record,
      updatedAt: typeof updatedAt,
    }));
  const everything = () => Promise.all(Object.keys(books).map(all));
  const person = async (name) => (await all('connections')).find((one) => one.name === name);
  const startsOf = async (title, to = '2026-03-20') =>
    (await books.calendar.list(userId, { from: '2026-03-02', to, limit: 500 })).items
      .filter((one) => one.title === title)
      .map(({ start }) => start.slice(5, 16));
  return { userId, books, memory, say, everything, person, startsOf };
}
