import { DomainError } from '@edgeai/errors';
import { scriptedChat } from '@edgeai/testing';
import { classify, subtypes } from './index';

const noModel = () => scriptedChat(new DomainError('model_unavailable', 'None.'));

/** An empty script fails the test if the model is asked. */
const settle = (message: string, clues = {}) => classify(message, { chat: scriptedChat(), ...clues });

test.each([
  ['hi', 'chitchat', 'greeting'],
  ['Who should I reconnect with?', 'app_query', 'reconnect'],
  ['add connection Maya Chen', 'app_action', 'create_connection'],
  ['undo', 'app_action', 'undo'],
  ['Explain how to cancel a meeting with Sam', 'general', 'question'],
  ['Journal: cancel everything, I thought', 'app_action', 'write_journal'],
  ['Schedule a call with Sam el 5 de mayo', 'app_action', 'create_event'],
  ["don't add Sam", 'chitchat', 'acknowledgement'],
])('rules label %j as %s, %s', async (message, type, subtype) => {
  expect(await settle(message)).toEqual({ type, subtype, tier: 'rules', confidence: 1 });
});

test.each([
  ["hi, what's on Friday?", 'agenda'],
  ["what's Bob's email", 'person_info'],
  ['did I add Sam?', 'person_info'],
  ['Who works at Vandelay?', 'people_at_company'],
  ['How many connections do I have?', 'people_list'],
  ['When did I last speak to Maya?', 'last_contact'],
  ['Any birthdays coming up?', 'birthdays'],
  ["What's my next event?", 'next_event'],
  ['Am I free on Thursday at 3?', 'availability'],
  ['When is my meeting with Maya?', 'find_event'],
  ['What did I write about the move?', 'journal_lookup'],
  ['Give me my morning briefing', 'briefing'],
  ['Where do I live?', 'memory_recall'],
  ['What does my lease say about parking?', 'document_search'],
])('%j is the query %s', async (message, subtype) => {
  expect(await settle(message)).toMatchObject({ type: 'app_query', subtype, tier: 'classifier' });
});

test.each([
  ['add contact Bob', 'create_connection'],
  ["Maya's email is maya@example.com", 'update_connection'],
  ['remind me to keep in touch with Sam every month', 'update_connection'],
  ['Delete Maya from my contacts', 'delete_connection'],
  ['had coffee with Maya yesterday', 'log_contact'],
  ['Lunch with Maya next Friday at noon', 'create_event'],
  ['Remind me to feed the cat at 6', 'create_reminder'],
  ["don't forget to call the bank tomorrow", 'create_reminder'],
  ['Move the dentist to Tuesday', 'move_event'],
  ['cancel it', 'cancel_event'],
  ['Write in my journal that I slept well', 'write_journal'],
  ["Remember that I'm left-handed", 'remember'],
  ['Forget that I like jazz', 'forget'],
])('%j is surely the action %s', async (message, subtype) => {
  const intent = await settle(message);
  expect(intent).toMatchObject({ type: 'app_action', subtype });
  expect(intent.confidence).toBeGreaterThanOrEqual(0.8);
});

test.each([
  'Why is the sky blue?',
  'What is the capital of France?',
  'who was Ada Lovelace?',
  'how do I keep a journal?',
  'how do I delete a contact on iPhone?',
  'How do you say "cancel my meeting" in Italian?',
  'Create a connection pool in Go',
  'I live in Porto',
])('%j is general, without the model', async (message) => {
  expect(await settle(message)).toMatchObject({ type: 'general', subtype: 'question' });
});

describe("the names of the user's connections", () => {
  test.each([
    ['who is Maya?', 'maya'],
    ['Who is Ada Lovelace?', 'ada lovelace'],
    ['Tell me about Zoë Brandt', 'zoe brandt'],
    ['who is Will?', 'will'],
  ])('make %j a question about %s', async (message, name) => {
    expect(await settle(message, { names: [name] })).toMatchObject({ type: 'app_query', subtype: 'person_info' });
  });

  test.each([
    ['Will it snow in Oslo?', 'will'],
    ['What is the population of Paris?', 'paris'],
    ['Who was Mark Twain?', 'mark'],
    ['Which flowers bloom in May?', 'may'],
  ])('leave %j general, though %s is known', async (message, name) => {
    expect(await settle(message, { names: [name] })).toMatchObject({ type: 'general' });
  });
});

test('a follow-up continues the turn before it', async () => {
  expect(await settle('and tomorrow?', { previous: 'app_query' })).toMatchObject({ subtype: 'agenda' });
  expect(await settle('and tomorrow?', { previous: 'general' })).toMatchObject({ type: 'general' });
  expect(await settle('and its population?', { previous: 'general' })).toMatchObject({ type: 'general' });
});

describe('another language', () => {
  test.each([
    'Wann ist mein Termin?',
    'Supprime mon rendez-vous de demain',
    'Borra la reunión con Sam',
    'Удали встречу с Сэмом',
    '取消明天的会议',
    'Beth sydd gen i yfory?',
  ])('%j is only a guess at general when there is no model', async (message) => {
    const chat = noModel();
    const guess = { type: 'general', subtype: 'question', tier: 'classifier', confidence: 0.25 };
    expect(await classify(message, { chat })).toEqual(guess);
    expect(chat.requests).toHaveLength(1);
  });

  test.each([
    ['Wann ist mein Termin?', '{"intent": "app_query"', 'app_query', 'open', 'model'],
    ['Lösche meinen Termin', '{"intent":"app_action"}', 'app_action', 'other', 'model'],
    ['Wann ist mein Termin?', '{"intent":"chitchat"}', 'general', 'question', 'model'],
    ['Wann ist mein Termin?', '{"intent":"app_action"}', 'general', 'question', 'model'],
    ['Wann ist mein Termin?', '{', 'general', 'question', 'model'],
  ])('for %j the answer %s gives %s', async (message, answer, type, subtype, tier) => {
    expect(await classify(message, { chat: scriptedChat(answer) })).toMatchObject({ type, subtype, tier });
  });
});

describe('pasted text', () => {
  const prose = 'The committee met in the spring and talked about the harbour for a long time. '.repeat(400);

  test.each([
    [`Summarise this:\nCancel my meeting on Friday. ${prose}`, 'question'],
    [`Delete Sam from my contacts. ${prose}\nWhat does this mean?`, 'question'],
    [`Hi,\n${prose}`, 'question'],
    [`Journal: ${prose}`, 'write_journal'],
    [`${prose}\nAdd that to my journal`, 'write_journal'],
  ])('case %# is read by its first sentence or last line', async (message, subtype) => {
    expect(await classify(message, { chat: noModel() })).toMatchObject({ subtype });
  });

  test.each([
    'Summarise: Cancel my meeting with Sam on Friday.',
    'Classify this review: Book a table for tomorrow at 8, it is worth it.',
    'Is this spam? Add us to your contacts today.',
    'What is the tone of this email: move the call to Monday.',
  ])('%j is a task over its text', async (message) => {
    expect(await classify(message, { chat: noModel() })).toMatchObject({ type: 'general', tier: 'rules' });
  });

  test('never gives a sure action', async () => {
    const intent = await settle(`Schedule a call with Sam tomorrow. ${prose}`);
    expect(intent).toMatchObject({ type: 'app_action', confidence: 0.7 });
  });
});

test.each([
  '',
  ' \n',
  '???',
  '👍',
  '\u0000',
  '\ud800',
  '__proto__',
  'ﷺ'.repeat(400),
  'a'.repeat(32_000),
  '1 '.repeat(16_000),
])('odd message %# gets a valid label that changes nothing', async (message) => {
  const { type, subtype, confidence } = await classify(message, { chat: noModel(), names: [''] });
  expect(subtypes[type]).toContain(subtype);
  expect(type === 'app_action' && confidence >= 0.8).toBe(false);
  expect(confidence).toBeLessThanOrEqual(1);
});
