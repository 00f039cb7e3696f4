import fc from 'fast-check';
import {
  readFact,
  readInContext,
  readMemoryCommand,
  readMessage,
  readQuestion,
  takesBack,
  toSecondPerson,
} from './index';

const words = `I|I'm|i’ve|my|we|she|who|and|but|,|.|?|"|(|)|:|\n|😊|İ|not|no longer|live in|moved to|work at|a|nurse|Leeds|sister|Ana|sister's|name|is|34|love|tea|allergic to|nuts|every day|have|two|cats|called|actually|jk|remember that|forget|now|constructor|__proto__`;
const jumbles = fc
  .array(fc.constantFrom(...words.split('|')), { maxLength: 24, size: 'max' })
  .map((list) => list.join(' '));

function check(message: string): void {
  const { statements, retractions, missed } = readMessage(message);
  for (const quote of [...statements, ...retractions].map((found) => found.quote).concat(missed)) {
    expect(quote).not.toBe('');
    expect(message).toContain(quote);
  }
  const inContext = readInContext(message, ['My sister Ana is 34']);
  for (const { quote } of [...inContext.statements, ...inContext.retractions]) expect(message).toContain(quote);
  expect(missed.length).toBeLessThanOrEqual(3);
  expect(readFact(message).fact).toBe(message.trim());
  const command = readMemoryCommand(message);
  if (command !== undefined && command.type !== 'forget-all') expect(message).toContain(command.text);
  readQuestion(message);
  takesBack(message);
  toSecondPerson(message);
}

test('every quote is a substring, and nothing throws', () => {
  fc.assert(fc.property(fc.oneof(jumbles, jumbles, fc.string({ unit: 'binary' })), check), {
    seed: 2026,
    numRuns: 1500,
  });
});

test.each([
  ' ',
  '.',
  '"',
  "'a ",
  'a',
  'a-',
  '\n',
  'please ',
  'I am a nurse and ',
  'my sister, ',
  'I love a, ',
  'I said so, ',
  'I moved back in ',
  'I quit now ',
])('the longest message of nothing but %j is read', (unit) => {
  for (const length of [590, 2990, 32_000]) check(unit.repeat(length).slice(0, length));
});
