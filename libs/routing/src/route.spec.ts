import { DomainError } from '@edgeai/errors';
import { scriptedChat } from '@edgeai/testing';
import type { Classifier } from './classifier/classifier';
import { route } from './route';

/** A classifier that gives any message these probabilities. */
function believing(chitchat: number, query: number, action: number, general: number): Classifier {
  const guesses = [
    { type: 'chitchat', subtype: 'thanks', confidence: chitchat },
    { type: 'app_query', subtype: 'agenda', confidence: query },
    { type: 'app_action', subtype: 'create_event', confidence: action },
    { type: 'general', subtype: 'question', confidence: general },
  ];
  return { isEnglish: () => true, guesses: () => guesses } as unknown as Classifier;
}

const unsure = believing(0.02, 0.5, 0.3, 0.18);
const sureOfAction = believing(0, 0.02, 0.97, 0.01);
const bestGuess = { type: 'app_query', subtype: 'agenda', tier: 'classifier', confidence: 0.5 };

test("the model picks the intent, and the classifier that intent's subtype", async () => {
  const intent = await route('tennis friday', { chat: scriptedChat('{"intent":"app_action"}') }, unsure);
  expect(intent).toEqual({ type: 'app_action', subtype: 'create_event', tier: 'model', confidence: 0.6 });
});

test.each([
  ['is very unlikely', 'tennis friday', '{"intent":"chitchat"}'],
  ['cannot be right', 'tennis friday?', '{"intent":"app_action"}'],
  ['is no label', 'tennis friday', 'Sure!'],
  ['never comes', 'tennis friday', new DomainError('model_unavailable', 'None.')],
])('the best guess stands against an answer that %s', async (_case, message, answer) => {
  expect(await route(message, { chat: scriptedChat(answer) }, unsure)).toEqual(bestGuess);
});

test('any other failure of the model reaches the caller', async () => {
  const chat = scriptedChat(new DomainError('cancelled', 'Stopped.'));
  await expect(route('tennis friday', { chat }, unsure)).rejects.toMatchObject({ code: 'cancelled' });
});

test('the model sees only the start of a long message', async () => {
  const chat = scriptedChat('{"intent":"general"}');
  await route('word '.repeat(6400), { chat }, unsure);
  expect(JSON.stringify(chat.requests[0]?.messages).length).toBeLessThan(700);
});

test.each([
  ['tennis on Friday?', 0.7],
  ["I didn't call Sam", 0.7],
  ['maybe tennis on Friday', 0.7],
  ['did I book tennis', 0.7],
  ['Could you book tennis on Friday?', 0.97],
  ['tennis on Friday', 0.97],
])('the action %j has confidence %d', async (message, confidence) => {
  expect(await route(message, { chat: scriptedChat() }, sureOfAction)).toMatchObject({ confidence });
});
