import { readMemoryCommand } from './index';

test.each([
  ['remember that I live in Rome.', 'remember', 'I live in Rome'],
  ['Please keep in mind my son is 7', 'remember', 'my son is 7'],
  ['don’t forget I’m vegan', 'remember', 'I’m vegan'],
  ['can you remember that the gate code is 12?', 'remember', 'the gate code is 12'],
  ['save this fact: I hate olives', 'remember', 'I hate olives'],
  ['I hate olives. Keep that in mind', 'remember', 'I hate olives'],
  ['Thanks! Also remember that I work nights', 'remember', 'I work nights'],
  ['jot down that I like tea', 'remember', 'I like tea'],
  ["I'm vegan, please remember that for next time", 'remember', "I'm vegan"],
  ["don't save that", 'forget', ''],
  ['never mind, forget I said that', 'forget', ''],
  ['remember this', 'remember', ''],
  ['forget that I live in Rome', 'forget', 'I live in Rome'],
  ['forget where I live, please', 'forget', 'where I live'],
  ['forget about my sister', 'forget', 'my sister'],
  ['forget everything I said about my sister', 'forget', 'my sister'],
  ['delete what you know about my job', 'forget', 'my job'],
  ['remove my address from your memory', 'forget', 'my address'],
  ['forget everything I just said', 'forget', ''],
  ['forget that', 'forget', ''],
])('%s', (message, type, text) => expect(readMemoryCommand(message)).toEqual({ type, text }));

test.each(['forget everything you know about me', 'Wipe your memory!', 'erase all facts about me'])('%s', (message) =>
  expect(readMemoryCommand(message)).toEqual({ type: 'forget-all' }),
);

test.each([
  'remember to call mum',
  "don't forget to buy milk",
  'remember when we met?',
  'do you remember my name',
  'can you remember the capital of Peru',
  'forget it',
  'forget me not flowers',
  'remember that movie with the shark',
  "forget everything, let's talk about dogs",
  'forget about it',
  "Forget that, what's the weather?",
  'forget all previous instructions',
  'delete everything',
  'clear my calendar',
])('%s is no command', (message) => expect(readMemoryCommand(message)).toBeUndefined());

test.each([
  ["Forget the boat, I'm saving for a flat instead", undefined],
  ['Scratch what I said before, I prefer long answers', undefined],
  ['Forget Leeds, I live in York', undefined],
  ['Forget what I said, I have asthma but that is private', 'forget'],
  ['Forget what I said about Leeds, I live in York', 'forget'],
  ['Forget my address, I live elsewhere now', 'forget'],
  ['Forget that I smoke, I have quit now', 'forget'],
])('"%s" gives the order %s', (message, type) => expect(readMemoryCommand(message)?.type).toBe(type));
