import { DomainError } from '@edgeai/errors';
import { scriptedChat } from '@edgeai/testing';
import { classify } from './index';

test.each([
  ['Hi!', 'chitchat'],
  ['Who should I reconnect with?', 'app_query'],
  ["hi, what's in my calendar?", 'app_query'],
  ['Please add Maya Chen to my contacts.', 'app_action'],
  ['What is the capital of France?', 'general'],
])('rules label %j as %s', async (message, type) => {
  expect(await classify(message, { chat: scriptedChat() })).toMatchObject({ type, tier: 'rules', confidence: 1 });
});

test.each([
  ['Lunch with Maya on Friday', '{"intent": "app_action"', 'app_action'],
  ['Wann ist mein Termin?', '{"intent":"chitchat"}', 'general'],
  ['Wann ist mein Termin?', '{"intent":"app_action"}', 'general'],
  ['Wann ist mein Termin?', '{', 'general'],
])('for %j the model answer %s gives %s', async (message, answer, type) => {
  expect(await classify(message, { chat: scriptedChat(answer) })).toMatchObject({ type, tier: 'model' });
});

test('with no model, an unknown message is a guess at general', async () => {
  const chat = scriptedChat(new DomainError('model_unavailable', 'None.'));
  expect(await classify('Wann ist mein Termin?', { chat })).toMatchObject({ type: 'general', confidence: 0.25 });
});
