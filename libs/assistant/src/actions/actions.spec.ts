import { scriptedChat } from '@edgeai/testing';
import { household, SENT_AT } from '../household.fixture';

const outcome = ({ action, reply }) => (action?.status === 'done' ? action.record : { unfinished: reply });

describe('one message is enough, and undo takes it back', () => {
  test.each([
    ['add connection Ida Berg', { name: 'Ida Berg' }],
    ['add contact प्रिया शर्मा', { name: 'प्रिया शर्मा' }],
    ['please add ida berg to my contacts', { name: 'Ida Berg' }],
    [
      'Add Ida Berg from Hooli, ida@hooli.example, +1 555 010 2030',
      { name: 'Ida Berg', company: 'Hooli', emails: ['ida@hooli.example'], phones: ['+1 555 010 2030'] },
    ],
    [
      "new contact: Seán O'Brien, friend, birthday June 4",
      { name: "Seán O'Brien", category: 'friend', birthday: '--06-04' },
    ],
    [
      'save Ida as a colleague in my contacts, she works at Hooli',
      { name: 'Ida', category: 'colleague', company: 'Hooli' },
    ],
    ["Sam's email is sam@acme.example", { name: 'Sam Okafor', emails: ['sam@acme.example'] }],
    ["change Maya's email to m@new.example", { emails: ['m@new.example'] }],
    ['add the number 030 7654321 to Maya Chen', { phones: ['030 7654321', '+49 30 1234567'] }],
    ['Maya now works at Globex', { name: 'Maya Chen', company: 'Globex' }],
    ["Sam's birthday is 4 July 1985", { birthday: '1985-07-04' }],
    ['save +1 415 555 0100 as Ida', { name: 'Ida', category: null, phones: ['+1 415 555 0100'] }],
    [
      'add Dr. Priya Raman, my dentist, priya at clinic dot example',
      { name: 'Dr. Priya Raman', category: 'dentist', emails: ['priya@clinic.example'] },
    ],
    ['note that Sam is vegetarian', { notes: 'Sam is vegetarian' }],
    ['mark Will Park as family', { category: 'family' }],
    ['remind me to keep in touch with Anna every 2 weeks', { cadenceDays: 14 }],
    ['add a note to Maya: allergic to nuts', { notes: 'Lives in Porto. Likes climbing.\nallergic to nuts' }],
    ['rename Anna Müller to Anna Schmidt', { name: 'Anna Schmidt' }],
    ['had coffee with Maya yesterday', { name: 'Maya Chen', lastContactAt: '2026-03-01T12:00:00+01:00' }],
    ['just called anna', { name: 'Anna Müller', lastContactAt: '2026-03-02T10:00:00+01:00' }],
    ['I met Tom Weiss last week', { lastContactAt: expect.stringMatching(/^2026-02-2/) }],
    [
      'Lunch with Maya next Friday at noon',
      { title: 'Lunch with Maya', start: '2026-03-13T12:00:00+01:00', end: '2026-03-13T13:00:00+01:00' },
    ],
    ['Schedule a call with Sam feb four at two pm', { title: 'Call with Sam', start: '2027-02-04T14:00:00+01:00' }],
    [
      'put dinner at Luigi with Anna on my calendar tomorrow 7-9pm',
      { title: 'Dinner with Anna', location: 'Luigi', end: '2026-03-03T21:00:00+01:00' },
    ],
    ['I have a haircut on April 2 at 11am', { title: 'Haircut', start: '2026-04-02T11:00:00+02:00' }],
    ['add an event called Town Fair on March 14', { title: 'Town Fair', start: '2026-03-14', allDay: true }],
    ['schedule standup every weekday at 9am', { title: 'Standup', recurrence: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR' }],
    [
      'remind me to book a table tomorrow at 8am',
      { title: 'Book a table', kind: 'reminder', start: '2026-03-03T08:00:00+01:00' },
    ],
    ['remind me in 20 minutes to check the oven', { title: 'Check the oven', start: '2026-03-02T10:20:00+01:00' }],
    ["don't let me forget to water the plants on Thursday", { title: 'Water the plants', start: '2026-03-05' }],
    ['move the dentist to Thursday', { start: '2026-03-05T09:30:00+01:00', end: '2026-03-05T10:00:00+01:00' }],
    ['reschedule lunch with Maya to 1pm', { start: '2026-03-06T13:00:00+01:00' }],
    ['move my 3pm to 4', { title: 'Budget review', start: '2026-03-02T16:00:00+01:00' }],
    ['move lunch from Friday to next Monday at 12:30', { start: '2026-03-09T12:30:00+01:00' }],
    ['push the budget review back 30 minutes', { start: '2026-03-02T15:30:00+01:00' }],
    [
      'Journal: Long walk.\n\nThought about Maya’s move?',
      { text: 'Long walk.\n\nThought about Maya’s move?', writtenAt: SENT_AT, mentions: [expect.any(String)] },
    ],
    ['write in my journal that I will call Tom', { text: 'I will call Tom', mentions: [] }],
    ['add "slept badly" to my diary', { text: 'slept badly' }],
  ])('%j', async (message, record) => {
    const { say, everything } = await household();
    const before = await everything();
    expect(outcome(await say(message, { chat: scriptedChat() }))).toMatchObject(record);
    expect(await everything()).not.toEqual(before);
    expect((await say('undo')).action).toMatchObject({ type: 'undo', status: 'done' });
    expect(await everything()).toEqual(before);
  });
});

describe('one question, and the next message completes the action', () => {
  test.each([
    ['schedule tennis tomorrow at 7', 'needs_input', 'pm', { start: '2026-03-03T19:00:00+01:00' }],
    ['schedule a call with Sam next week at 2pm', 'needs_input', 'Tuesday', { start: '2026-03-10T14:00:00+01:00' }],
    [
      'add a new contact',
      'needs_input',
      'Ida Berg, ida@hooli.example',
      { name: 'Ida Berg', emails: ['ida@hooli.example'] },
    ],
    ['had lunch with Tom today', 'needs_input', 'Weiss', { name: 'Tom Weiss' }],
    ['had lunch with Tom today', 'needs_input', 'the second one', { name: 'Tom Weiss' }],
    ["Tom's email is t@x.example", 'needs_input', 'the one at Globex', { name: 'Tom Baker', emails: ['t@x.example'] }],
    ["update Sam's phone number", 'needs_input', '030 555 0101', { phones: ['030 555 0101'] }],
    [
      'schedule a call with Sam',
      'needs_input',
      'Thursday at 3',
      { title: 'Call with Sam', start: '2026-03-05T15:00:00+01:00' },
    ],
    ['schedule a call with Sam tomorrow afternoon', 'needs_input', '4', { start: '2026-03-03T16:00:00+01:00' }],
    ['schedule a call with Sam on 3/4 at 2pm', 'needs_input', '3 April', { start: '2026-04-03T14:00:00+02:00' }],
    [
      'set a reminder',
      'needs_input',
      'call mum tomorrow at 6pm',
      { title: 'Call mum', start: '2026-03-03T18:00:00+01:00' },
    ],
    [
      'set a reminder for tomorrow at 9am',
      'needs_input',
      'take out the bins',
      { title: 'Take out the bins', start: '2026-03-03T09:00:00+01:00' },
    ],
    ['reschedule the dentist', 'needs_input', 'how about Friday at 4pm?', { start: '2026-03-06T16:00:00+01:00' }],
    ['I want to write a journal entry', 'needs_input', 'Had coffee with Maya.', { text: 'Had coffee with Maya.' }],
    ["move tomorrow's dentist to next week", 'needs_input', 'Tuesday', { start: '2026-03-10T09:30:00+01:00' }],
    ['move the silly old dentist thing to Friday', 'needs_confirmation', 'yes', { start: '2026-03-06T09:30:00+01:00' }],
    ['add John and Mary to my contacts', 'needs_confirmation', 'yes', { name: 'John' }],
    ["Anna's daughter is called Lily", 'needs_confirmation', 'yes', { notes: "Anna's daughter is called Lily" }],
    ['add connection maya chen', 'needs_confirmation', 'yes', { name: 'Maya Chen', company: null }],
    [
      'had coffee with Ida yesterday',
      'needs_confirmation',
      'Yes please',
      { name: 'Ida', lastContactAt: '2026-03-01T12:00:00+01:00' },
    ],
    ['delete Maya from my contacts', 'needs_confirmation', 'ok', { name: 'Maya Chen' }],
    ["delete Maya's phone number", 'needs_confirmation', 'yes', { name: 'Maya Chen', phones: [] }],
    ["cancel tomorrow's dentist appointment", 'needs_confirmation', 'yes, cancel it', { title: 'Dentist' }],
    ['delete my reminder to pay rent', 'needs_confirmation', 'y', { title: 'Pay rent' }],
    ['clear my calendar on Friday', 'needs_confirmation', 'go ahead', { title: 'Pay rent' }],
  ])('%j (%s), then %j', async (message, status, answer, record) => {
    const { say, everything } = await household();
    const before = await everything();
    const asked = await say(message);
    expect([asked.action?.status, asked.reply]).toEqual([status, expect.stringContaining('?')]);
    expect(await everything()).toEqual(before);
    expect(outcome(await say(answer))).toMatchObject(record);
    expect(await everything()).not.toEqual(before);
    await say('undo that');
    expect(await everything()).toEqual(before);
  });
});

test.each([
  [["don't add Sam"]],
  [['did I add Ida to my contacts?']],
  [['should I cancel the dentist?']],
  [["I haven't talked to Maya in ages"]],
  [['delete Maya', 'no']],
  [['delete Maya', 'are you sure?']],
  [['delete Maya', "what's on Friday?", 'yes']],
  [['add connection Maya Chen', 'cancel it']],
  [['add a contact', "what's on Friday?"]],
  [['schedule a call with Sam', 'never mind', 'tomorrow at 3']],
  [['delete Maya Lopez from my contacts', 'yes']],
  [['had coffee with Tom Baker on 1 February']],
  [['cancel the haircut', 'yes']],
  [['undo']],
  [["Maya's wife works at Google"]],
  [['Sam wants to work at Google']],
  [["Sam doesn't work at Globex"]],
  [['Sam is at the airport']],
  [['send Sam my number 555 1212 000']],
  [["Maya's birthday dinner was lovely"]],
  [["sam smith's email is ss@x.example"]],
  [['who is Sam', 'Bob changed his number to 555 0001 000']],
  [['who is Sam', 'called Bob, he says hi']],
  [['Sam never called me back']],
  [['Sam had lunch with Maya yesterday']],
  [['add dark mode']],
  [['no meeting tomorrow at 3']],
  [['journal prompts']],
  [['add a contact', 'nvm']],
  [['add a contact', 'good morning']],
  [['write in my journal', 'actually forget it']],
  [["remove Maya's number 555 0000 111", 'yes']],
  [['keep in touch with Sam every 99 years']],
  [[`add a note to Maya: ${'long '.repeat(250)}`, 'yes']],
])('%j changes nothing', async (messages) => {
  const { say, everything } = await household();
  const before = await everything();
  const chat = async () => ({ text: '{"intent":"app_action"}', finishReason: 'stop' });
  for (const message of messages) await say(message, { chat });
  expect(await everything()).toEqual(before);
});

test('"it" and "her" follow the conversation, and undo steps back through it', async () => {
  const { say, everything, startsOf, person } = await household();
  const before = await everything();
  await say('add connection Ida Berg');
  await say('her email is ida@hooli.example');
  await say('schedule lunch with her on Thursday at noon');
  await say('move it to 1pm');
  expect([(await person('Ida Berg')).emails, await startsOf('Lunch with Ida Berg')]).toEqual([
    ['ida@hooli.example'],
    ['03-05T13:00'],
  ]);
  await say('cancel it');
  await say('yes');
  expect(await startsOf('Lunch with Ida Berg')).toEqual([]);
  for (let count = 0; count < 5; count++) expect((await say('undo')).action.status).toBe('done');
  expect(await everything()).toEqual(before);
  expect((await say('undo')).reply).toBe('There is nothing to undo.');
});

test('a series is moved and cancelled by the instance, or as a whole when asked', async () => {
  const { say, startsOf } = await household();
  await say("move next week's yoga to 7pm");
  expect(await startsOf('Yoga')).toEqual(['03-04T18:00', '03-11T19:00', '03-18T18:00']);
  await say('cancel it');
  await say('yes');
  expect(await startsOf('Yoga')).toEqual(['03-04T18:00', '03-18T18:00']);
  await say('move all yoga to Thursday at 5pm');
  await say('yes');
  expect(await startsOf('Yoga')).toEqual(['03-05T17:00', '03-19T17:00']);
  await say('cancel yoga');
  await say('all');
  expect(await startsOf('Yoga')).toEqual([]);
});

test('undo asks first when the record was edited since', async () => {
  const { say, books, userId } = await household();
  const { action } = await say('add connection Ida Berg');
  await books.connections.update(userId, action.record.id, { notes: 'Precious' });
  expect(await say('undo')).toMatchObject({
    action: { status: 'needs_confirmation' },
    reply: expect.stringContaining('changed since'),
  });
});

test('numeric dates follow the locale', async () => {
  const starts = [];
  for (const locale of ['en-GB', 'en-US'])
    starts.push(outcome(await (await household({ locale })).say('schedule a review on 5/6')).start);
  expect(starts).toEqual(['2026-06-05', '2026-05-06']);
});

test('a second run of a turn carries out the committed plan and writes once', async () => {
  const { say, everything } = await household();
  let plan;
  const first = await say('add connection Ida Berg', { turnId: 't', commit: async (given) => (plan = given) });
  const after = await everything();
  const second = await say('add connection Ida Berg', { turnId: 't', plan: JSON.parse(JSON.stringify(plan)) });
  expect([second.action, await everything()]).toEqual([first.action, after]);
});

describe('when the rules fall short', () => {
  const MESSAGE = 'add the woman from the conference whose name was Ida Berg to my contacts';

  test("the model's values are offered, not written", async () => {
    const { say, person } = await household();
    const chat = scriptedChat('{"name": "ida berg", "company": "Invented Ltd"}');
    expect((await say(MESSAGE, { chat })).action.status).toBe('needs_confirmation');
    await say('yes');
    expect(await person('Ida Berg')).toMatchObject({ company: null });
  });

  test.each(['{"name": "John Smith"}', '{"name": "Id"}', '{"na'])(
    '%s is not in the message, so the user is asked',
    async (answer) => {
      const { say } = await household();
      expect((await say(MESSAGE, { chat: scriptedChat(answer) })).reply).toBe('What is their name?');
    },
  );
});

test('a time alone does not settle an open day', async () => {
  const { say } = await household();
  await say('schedule a call with Sam next week');
  expect((await say('3pm')).action.status).toBe('needs_input');
  expect(outcome(await say('Tuesday'))).toMatchObject({ start: '2026-03-10T15:00:00+01:00' });
});

test('only the people who were spoken to are logged', async () => {
  const { say } = await household();
  expect((await say("talked with Maya about Sam's wedding yesterday")).reply).toBe(
    'Logged a contact with Maya Chen on Sun 1 March.',
  );
});

test.each([
  [['schedule dinner on Friday', 'at 7pm'], { start: '2026-03-06T19:00:00+01:00', allDay: false }],
  [['Dinner with Anna on Thursday at 7pm', 'no, I meant Friday'], { start: '2026-03-06T19:00:00+01:00' }],
  [['cancel the dentist', 'no, move it to Friday'], { start: '2026-03-06T09:30:00+01:00' }],
  [['postpone lunch with Maya until Wednesday'], { start: '2026-03-11T12:00:00+01:00' }],
  [['move lunch with Maya to Thursday at the same time'], { start: '2026-03-05T12:00:00+01:00' }],
  [
    ['move yoga to every Thursday at 7pm', 'yes'],
    { start: '2026-03-05T19:00:00+01:00', recurrence: 'FREQ=WEEKLY;BYDAY=TH' },
  ],
  [['cancel yoga', 'just this one'], { cancelledDates: ['2026-03-04T18:00:00+01:00'] }],
  [['cancel all future yoga', 'yes'], { recurrence: 'FREQ=WEEKLY;BYDAY=WE;UNTIL=20260304T165959Z' }],
  [['cancel everything on Friday except lunch', 'yes'], { title: 'Pay rent' }],
  [['Sam works at Johnson and Johnson'], { company: 'Johnson and Johnson' }],
  [['Sam works at Daily Mail'], { company: 'Daily Mail', cadenceDays: 7 }],
  [["Sam's birthday is Friday"], { birthday: '--03-06' }],
  [["Maya's new work number is 555 9999 000"], { phones: ['555 9999 000', '+49 30 1234567'] }],
  [
    ['add the email m@x.example to Maya', "change Maya's email from maya@acme.example to n@y.example"],
    { emails: ['n@y.example', 'm@x.example'] },
  ],
  [['add the email m@x.example to Maya', "remove Maya's email", '2', 'yes'], { emails: ['m@x.example'] }],
  [['remove Maya from friends', 'yes'], { name: 'Maya Chen', category: null }],
  [['talked to will yesterday'], { name: 'Will Park' }],
  [['I want to write a journal entry', 'What a day. Why do I do this?'], { text: 'What a day. Why do I do this?' }],
  [['Journal: oops', 'delete that', 'yes'], { text: 'oops' }],
  [[`schedule lunch tomorrow at 1\n${'-'.repeat(80)}\nSent from my phone`], { start: '2026-03-03T13:00:00+01:00' }],
])('%j ends as it should', async (messages, record) => {
  const { say } = await household();
  let last;
  for (const message of messages) last = await say(message);
  expect(outcome(last)).toMatchObject(record);
});

test('a question lapses, and an undo that names something else is confirmed', async () => {
  const { say } = await household();
  await say('delete Maya from my contacts');
  expect((await say('ok', { sentAt: '2026-03-23T09:00:00Z' })).action).toBeUndefined();
  await say('add connection Ida Berg');
  expect((await say('undo the call with Sam')).action.status).toBe('needs_confirmation');
});
