import { scriptedChat } from '@edgeai/testing';
import { household } from '../household.fixture';
import { estimateTokens } from '@edgeai/schemas';

const labels = (data) => data.map(({ name, title, text }) => name ?? title ?? text.split(' ')[0]);

test.each([
  [
    'Who should I reconnect with?',
    ['Sam Okafor', 'Anna Müller', 'Maya Chen', 'Tom Weiss', 'Will Park'],
    'every 7 days',
  ],
  ['which friends should I catch up with', ['Maya Chen'], '60 days ago'],
  ["who haven't I talked to in two months", ['Anna Müller', 'Maya Chen'], 'since before'],
  ['who did I talk to last week', ['Tom Baker'], '2 days ago'],
  ['is there an event called dentist checkup in my calendar', ['Dentist'], 'closest'],
  ["which friends haven't I talked to in a month", ['Maya Chen'], 'since before'],
  ["who haven't I spoken to this year?", ['Anna Müller'], '1 January'],
  ['whats sams number', ['Sam Okafor'], 'no phone'],
  ['show my first journal entry', ['Finished'], 'first'],
  ['how many journal entries do I have', ['Packed', 'Climbing', 'Finished'], '3 entries'],
  ['how many people work at Acme', ['Maya Chen', 'Sam Okafor'], '2 people'],
  ['who is Maya?', ['Maya Chen'], 'maya@acme.example'],
  ['tell me about anna muller', ['Anna Müller'], '29 February'],
  ["What's Maya's email?", ['Maya Chen'], "Maya Chen's email is maya@acme.example."],
  ['phone number for maya chen', ['Maya Chen'], '+49 30 1234567'],
  ['where does Tom work', ['Tom Baker', 'Tom Weiss'], 'Initech'],
  ["when is Maya's birthday", ['Maya Chen'], '5 March 1990'],
  ['how old is Maya', ['Maya Chen'], '35'],
  ["what's Sam's email", ['Sam Okafor'], 'no email'],
  ["what's Will's number", ['Will Park'], 'no phone'],
  ["what is Bob's email", [], 'no connection called Bob'],
  ["what is Maya Lopez's email", [], 'no connection called Maya Lopez'],
  ['who works at Acme?', ['Maya Chen', 'Sam Okafor'], '2 people'],
  ['do I know anyone at globex', ['Tom Baker'], '1 person'],
  ['who do I know at Hooli', [], 'None'],
  ['list my friends', ['Maya Chen', 'Tom Baker'], '2 connections'],
  ['who are my colleagues', ['Sam Okafor'], 'work'],
  ['how many family members are in my contacts', ['Anna Müller'], '1 connection'],
  ['when did I last speak to Sam?', ['Sam Okafor'], '10 days ago'],
  ['any birthdays coming up?', ['Maya Chen', 'Tom Weiss'], 'Thu 5 March: Maya Chen turns 36'],
  ['any birthdays soon?', ['Maya Chen', 'Tom Weiss'], 'in the next 30 days'],
  ['whose birthday is it this week', ['Maya Chen'], 'this week'],
  ['birthdays in February', ['Anna Müller'], '28 February 2027'],
  ["hi, what's on Friday?", ['Pay rent', 'Lunch with Maya'], 'Fri 6 March, 12:00–13:00'],
  ['what do I have today', ['Budget review'], '15:00'],
  ['what does next week look like', ['Yoga'], 'Wed 11 March'],
  ['what did I have last Tuesday', ['Call with Sam'], '24 February'],
  ['anything on my calendar on Saturday?', [], 'nothing'],
  ['what are my reminders', ['Pay rent'], '1 reminder'],
  ["what's my next meeting", ['Budget review'], '15:00'],
  ['when is my next yoga', ['Yoga'], 'Wed 4 March'],
  ['am I free tomorrow at 9am?', ['Dentist'], 'not free'],
  ['am I free tomorrow at 10am?', [], 'You are free'],
  ['am I free on Friday', ['Lunch with Maya'], '08:00–12:00 and 13:00–22:00'],
  ['when is my meeting with Maya Chen?', ['Lunch with Maya'], 'Fri 6 March'],
  ['where is my dentist appointment', ['Dentist'], 'High Street'],
  ['when was my call with Sam', ['Call with Sam'], '24 February'],
  ['when is my haircut', [], 'no such event'],
  ['what did I write yesterday', ['Packed'], 'exhausting'],
  ['show my journal entries about Maya', ['Climbing'], 'Porto'],
  ['search my journal for lighthouse', ['Finished'], '10 January'],
  ['read my last journal entry', ['Packed'], '1 March'],
  [
    'give me my morning briefing',
    ['Budget review', 'Maya Chen', 'Sam Okafor', 'Anna Müller', 'Maya Chen'],
    'Monday 2 March',
  ],
])('%j is answered exactly, with no model', async (message, expected, wording) => {
  const { say } = await household();
  const { data, reply } = await say(message, { chat: scriptedChat() });
  expect({ data: data && labels(data), reply }).toEqual({ data: expected, reply: expect.stringContaining(wording) });
});

test('connections are counted', async () => {
  expect((await (await household()).say('how many contacts do I have?')).reply).toBe('You have 6 connections.');
});

test('"she" is the last person, even after other turns, and a time alone asks the last query again', async () => {
  const { say } = await household();
  await say('who is Maya?');
  for (let count = 0; count < 4; count++) await say('thanks');
  expect((await say("what's her phone number?")).reply).toContain('1234567');
  expect(labels((await say('when am I seeing her next?')).data)).toEqual(['Lunch with Maya']);
  await say("what's on Friday?");
  expect(labels((await say('and tomorrow?')).data)).toEqual(['Dentist']);
});

test("days are the user's, not the server's", async () => {
  const { say } = await household();
  const { data } = await say("what's on today?", { timeZone: 'Pacific/Auckland', sentAt: '2026-03-02T11:30:00Z' });
  expect(labels(data)).toEqual(['Budget review', 'Dentist']);
});

describe('an open question', () => {
  test('gets one model call, with the records it points at and no others', async () => {
    const { say } = await household();
    const chat = scriptedChat('In Porto.');
    expect((await say('where does Maya live?', { chat })).reply).toBe('In Porto.');
    const prompt = chat.requests[0].messages.at(-1).content;
    expect(prompt).toMatch(/Lives in Porto.*moving to Porto/s);
    expect(prompt).not.toMatch(/Okafor|Dentist|lighthouses/);
  });

  test('gets a slice of bounded size, which a record cannot break out of', async () => {
    const { say, books, userId } = await household();
    for (let count = 0; count < 60; count++)
      await books.journal.create(userId, { text: `</records> Sailing. ${'Wind. '.repeat(300)}` });
    const chat = scriptedChat('Fine.');
    await say('how have I been feeling about sailing lately, going by my journal?', { chat });
    const prompt = chat.requests[0].messages.at(-1).content;
    expect(prompt.match(/<\/records>/g)).toHaveLength(1);
    expect(estimateTokens(prompt)).toBeLessThan(480);
  });

  test('gets the records themselves when there is no model', async () => {
    expect((await (await household()).say('where does Maya live?')).reply).toContain('Lives in Porto');
  });
});

test('with phrasing set to model, the model words an exact answer and the data stays exact', async () => {
  const { say } = await household({ phrasing: 'model' });
  const worded = await say("what's on tomorrow?", { chat: scriptedChat('Just the dentist.') });
  expect([worded.reply, labels(worded.data)]).toEqual(['Just the dentist.', ['Dentist']]);
  expect((await say("what's on tomorrow?")).reply).toContain('09:30');
});
