import { scriptedChat } from '@edgeai/testing';
import { askModel } from './index';

test("the fact is the user's own clause, in the model's category", async () => {
  const chat = scriptedChat('{"category": "habit"}');
  expect(await askModel('btw I restore old radios, any tips?', chat)).toEqual([
    { fact: 'I restore old radios', quote: 'I restore old radios', category: 'habit', confidence: 0.7 },
  ]);
  expect(chat.requests).toMatchObject([{ temperature: 0, maxTokens: 16, jsonSchema: { required: ['category'] } }]);
});

test.each(['{"category":"none"}', '{"category":"goal"}', '{"category":"hab', '{"fact":"I am a king"}', 'null', ''])(
  'the answer %j gives nothing',
  async (answer) => expect(await askModel('I restore old radios', scriptedChat(answer))).toEqual([]),
);

test.each([
  "I'm tired",
  'If I restore old radios, will they sell?',
  'He said I breed canaries',
  'I own a yacht',
  'I own a copy of the file',
  'I restore backups',
  'I grow tired of ads',
  "I'm a tourist in Rome",
  "I'm a visitor at Heathrow",
  'I was diagnosed with a cold',
  'I breed chaos',
  'I grow impatient',
  'I volunteer as tribute',
  "I'm a snowman",
])('the model is not asked about "%s"', async (sentence) =>
  expect(await askModel(sentence, scriptedChat())).toEqual([]),
);

test('a failure of the model reaches the caller', async () => {
  await expect(askModel('I breed canaries', scriptedChat(new Error('down')))).rejects.toThrow('down');
});
