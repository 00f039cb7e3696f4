// Times each exact query for a user with 500 of each kind of record and for one with 5,000, turn about.
import type { Reply } from '@edgeai/conversations';
import type { ApiClient } from '@edgeai/testing';
import { percentile } from './percentile';
import { withDeployment } from './with-deployment';

const SIZES = [500, 5000];
const SAMPLES = 60;
const TARGET_RATIO = 2;
const NOW = Date.parse('2026-03-02T09:00:00Z');
const HOUR = 3_600_000;

const QUERIES = [
  'Who should I reconnect with?',
  'Who is Maya Chen?',
  "What is Anna's email?",
  'Who works at Acme?',
  'List my friends',
  'How many friends do I have?',
  'How many contacts do I have?',
  'When did I last speak to Maya?',
  'Any birthdays coming up?',
  "What's on Friday?",
  "What's on next week?",
  "What's my next meeting?",
  'Am I free tomorrow at 3pm?',
  'When is my meeting with Maya?',
  'What did I write yesterday?',
  'Show my journal entries about Maya',
  'Search my journal for garden',
  'Give me my morning briefing',
];

function pick(choices: readonly string[], index: number): string {
  return choices[index % choices.length] ?? '';
}

/**
 * The larger user has ten times the namesakes, colleagues and birthdays, and a calendar and a journal that reach ten
 * times as far: four events and an entry a day. One event in fifty is a weekly series of ten.
 */
async function populate(user: ApiClient, size: number): Promise<void> {
  const instant = (hours: number): string => new Date(NOW + hours * HOUR).toISOString();
  const add = async (index: number): Promise<void> => {
    const surname = index.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit)));
    await user.post('/api/connections', {
      name: `${pick(['Anna', 'Ben', 'Carla', 'Dev', 'Elif', 'Femi', 'Goran', 'Hana', 'Ivo', 'Jun', 'Kofi'], index)} Mc${surname}`,
      company: pick(['Acme', 'Globex', 'Initech', 'Hooli', 'Umbrella', 'Stark', 'Wayne'], index),
      category: pick(['friend', 'work', 'family'], index),
      emails: [`${surname}@example.com`],
      birthday: `-${instant(index * 24 * 37).slice(4, 10)}`,
      lastContactAt: instant(-((index * 7919) % 20_000)),
      cadenceDays: index % 10 === 0 ? 90 : null,
    });
    await user.post('/api/events', {
      title: `${pick(['Meeting', 'Lunch', 'Call', 'Review'], index)} with ${index % 23 === 0 ? 'Maya' : 'the team'}`,
      start: instant((index - size / 2) * 6),
      recurrence: index % 50 === 0 ? 'FREQ=WEEKLY;COUNT=10' : null,
    });
    const company = index % 9 === 0 ? 'with Maya Chen' : 'alone';
    const text = `A day in the ${pick(['garden', 'office', 'hills', 'kitchen'], index)} ${company}, and an early night.`;
    await user.post('/api/journal', { text, writtenAt: instant(-24 * index) });
  };
  await user.post('/api/connections', { name: 'Maya Chen', lastContactAt: instant(-100) });
  for (let done = 0; done < size; done += 50)
    await Promise.all(Array.from({ length: 50 }, (_, index) => add(done + index)));
}

await withDeployment(async (deployment) => {
  const users = [];
  for (const size of SIZES) {
    const user = await deployment.user();
    await populate(user, size);
    users.push(user);
  }
  const rows = [];
  for (const query of QUERIES) {
    const times = users.map((): number[] => []);
    for (let sample = 0; sample < SAMPLES; sample++) {
      for (const [index, user] of users.entries()) {
        const began = performance.now();
        const { intent, reply } = (await user.say(query, { sentAt: new Date(NOW).toISOString() })) as Reply;
        times[index]?.push(performance.now() - began);
        if (intent.type !== 'app_query' || reply.includes('no language model'))
          throw new Error(`"${query}" was not answered exactly`);
      }
    }
    const [small = NaN, large = NaN] = times.map((samples) => percentile(samples, 0.5));
    rows.push({
      query,
      'ms at 500': +small.toFixed(1),
      'ms at 5,000': +large.toFixed(1),
      ratio: +(large / small).toFixed(2),
    });
  }
  console.table(rows);
  if (rows.some(({ ratio }) => ratio > TARGET_RATIO)) process.exitCode = 1;
});
