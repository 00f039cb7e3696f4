import { readFact, readMessage, readQuestion } from './index';

const known = [
  'I live in Lisbon',
  'my name is Sam',
  'I work at Acme',
  "I'm allergic to nuts",
  "I'm allergic to eggs",
  'I hate coffee',
  'I like jazz',
  'my locker code is 4512',
  'my sister is called Mia',
  'My sister Mia lives in Oslo',
  'My sister Bea lives in York',
  'my wife is Ana',
  'my dog is called Rex',
  "I'm vegan",
  'I go to the gym on Mondays',
  'my favourite color is red',
  'I parked on level 3',
].map(readFact);

test.each([
  ['Where do I live?', 'I live in Lisbon'],
  ['where I live', 'I live in Lisbon'],
  ['quick question, where do i live again lol', 'I live in Lisbon'],
  ['what did I name my dog', 'my dog is called Rex'],
  ['my address', 'I live in Lisbon'],
  ['do you remember my name?', 'my name is Sam'],
  ['who do I work for', 'I work at Acme'],
  ['what am I allergic to?', "I'm allergic to nuts", "I'm allergic to eggs"],
  ['am I allergic to eggs', "I'm allergic to eggs"],
  ['do I like coffee?', 'I hate coffee'],
  ['what are my hobbies', 'I like jazz'],
  ['what’s my locker code again?', 'my locker code is 4512'],
  ["what's my sister's name?", 'my sister is called Mia'],
  ['where does my sister Bea live', 'My sister Bea lives in York'],
  ['my sister Mia', 'my sister is called Mia', 'My sister Mia lives in Oslo'],
  ['who is my partner', 'my wife is Ana'],
  ['do I have any pets?', 'my dog is called Rex'],
  ['what did I tell you about my diet', "I'm vegan"],
  ['when do I go to the gym', 'I go to the gym on Mondays'],
  ['what is my favourite colour', 'my favourite color is red'],
  ['where did I park?', 'I parked on level 3'],
  ['how old am I'],
])('%s', (...[text, ...expected]) => {
  const question = readQuestion(text);
  const found = question && 'matches' in question && known.filter(({ meaning }) => question.matches(meaning!));
  expect(found && found.map(({ fact }) => fact)).toEqual(expected);
});

test.each([
  ['what do you know about me?', undefined],
  ['summarize what you know about me', undefined],
  ['show my memories', undefined],
  ['what are my goals?', 'goal'],
  ['what did I say my goal was', 'goal'],
  ['list my habits', 'habit'],
])('%s lists', (text, category) => expect(readQuestion(text)).toEqual({ all: true, category }));

test.each([
  'what should I cook given my diet?',
  "where do I live and what's the weather there",
  'what is my name in Japanese',
  'what is my next meeting',
  'what should I get my sister',
  'is my wife home',
  'where is Lisbon',
])('%s takes more than a look-up', (text) => expect(readQuestion(text)).toBeUndefined());

test.each([
  ['What food do I like?', 'I like jazz', false],
  ['What food do I like?', 'I like sushi', true],
  ['What food do I hate?', 'I like sushi', false],
  ['What music do I like?', 'I like jazz', true],
])('"%s" is answered by "%s": %s', (text, fact, answers) => {
  const question = readQuestion(text);
  const { meaning } = readMessage(fact).statements[0]!;
  expect(question !== undefined && 'matches' in question && question.matches(meaning!)).toBe(answers);
});
