import { readInContext, readMessage } from './index';

/** The facts of the first message that the last ends, and the facts that the last states. */
function outcome(messages: string[]) {
  const message = messages.at(-1)!;
  const { statements, retractions } = readInContext(message, messages.slice(0, -1));
  for (const { quote } of [...statements, ...retractions]) expect(message).toContain(quote);
  const ended = readMessage(messages[0]!).statements.some(
    ({ meaning }) =>
      retractions.some(({ slot, value }) => slot === meaning?.slot && (value ?? meaning.value) === meaning.value) ||
      statements.some((one) => one.meaning?.single && one.meaning.slot === meaning?.slot),
  );
  return { ended, facts: statements.map(({ fact }) => fact) };
}

test.each([
  ['I live in Leeds', 'sorry, I meant York', 'I live in York'],
  ['I live in Graz', 'Linz, not Graz', 'I live in Linz'],
  ['I drive a Jeep', "actually it's a Land Rover", 'I drive a Land Rover'],
  ['My birthday is 5 June', 'Sorry, 6 June', 'My birthday is on 6 June'],
  ["I'm 34", 'make that 35', 'I am 35 years old'],
  ["I'm 24", '*25', 'I am 25 years old'],
  ['My name is Elenor', 'oops, Eleanor', 'My name is Eleanor'],
  ['Call me Tom', 'I prefer Thomas actually', 'I go by Thomas'],
  ['My favourite colour is blue', "actually it's green", 'My favourite colour is green'],
  ["I'm allergic to prawns", 'sorry, I meant peanuts', 'I am allergic to peanuts'],
  ['I study physics', 'I switched to maths', 'I study maths'],
  ['My brother lives in Leeds', "he's moved to Derby", 'My brother lives in Derby'],
  ['I play football on Sundays', 'football is on Saturdays now', 'I play football on Saturdays'],
  ['I want to learn piano', 'I want to learn guitar instead', 'I want to learn guitar'],
])('"%s" is corrected by "%s"', (first, second, fact) =>
  expect(outcome([first, second])).toEqual({ ended: true, facts: [fact] }),
);

test.each([
  ["I'm vegetarian", 'well, not any more'],
  ['I love Marvel movies', "I'm over Marvel movies"],
  ['My favourite game is Zelda', "Zelda isn't my favourite game any more"],
  ["I'm training for a half marathon", 'thanks', 'the half marathon is off'],
  ['I have a dog named Pip', 'We lost Pip last month'],
])('"%s" is ended by what follows', (...messages) => expect(outcome(messages)).toEqual({ ended: true, facts: [] }));

test.each([
  ['I live in Leeds', 'weather in Paris?', 'sorry, I meant Lyon'],
  ['I live in Leeds. Any trains to Hull?', 'sorry, I meant York'],
  ["I'm 40", 'give me 5 tips', 'make that 10'],
  ['I love tennis', 'the tennis is over'],
  ['I like tea', 'no worries'],
  ['I love jazz', 'actually, recommend albums'],
  ['I love jazz', "I haven't given up jazz"],
  ['I run every day', 'I stopped running the script'],
  ["I'm allergic to eggs", 'I gave up eggs'],
  ['My brother lives in Leeds', "I don't live in Leeds any more"],
  ['My sister is a nurse', 'who is Taylor Swift?', 'she lives in New York'],
])('"%s" outlasts what follows', (...messages) => expect(outcome(messages)).toEqual({ ended: false, facts: [] }));

test.each([
  [[], ["Let's role-play", 'I live in Vienna']],
  [['I live in Vienna'], ["Let's role-play", 'ok stop the role-play', 'I live in Vienna']],
  [['I live in Vienna'], ["Let's role-play", ...Array<string>(8).fill('go on'), 'I live in Vienna']],
])('a role-play gives %j in %j', (facts, messages) => expect(outcome(messages).facts).toEqual(facts));
