import { couldTell, readInContext, readMessage } from './index';

/** The facts of the first message that the last ends, and the facts that the last states. */
function outcome(messages: string[]) {
  const message = messages.at(-1)!;
  const { statements, retractions } = readInContext(message, messages.slice(0, -1));
  for (const { quote } of [...statements, ...retractions]) expect(message).toContain(quote);
  if (statements.length + retractions.length > 0) expect(couldTell(message)).toBe(true);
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
  [[], ["Let's role-play", ...Array<string>(8).fill('go on'), 'I live in Vienna']],
])('a role-play gives %j in %j', (facts, messages) => expect(outcome(messages).facts).toEqual(facts));

describe.each([
  [
    'a value of the same kind',
    [
      ['I live in Ghent', 'We relocated in May and are now in Bruges', 'I live in Bruges'],
      ['I am a porter', "Got promoted, I'm deputy head now", 'I am a deputy head'],
      ['My husband works at Arup', "My husband switched jobs, he's at Atkins now", 'My husband works at Atkins'],
      ['I have a Nokia', 'phone died, rocking a Pixel 7 these days', 'I have a Pixel 7'],
      ['I walk to work', 'New office is miles away so I drive now', 'I drive to work'],
    ],
  ],
  [
    'the one thing said, put in the old frame',
    [
      ['I have two rabbits', 'Another arrived, so three rabbits now', 'I have three rabbits'],
      ['I use Emacs', "I've moved over to Neovim", 'I use Neovim'],
      ['My favourite fruit is melon', 'Changed my mind: cherries', 'My favourite fruit is cherries'],
      ['My pronouns are he/him', 'I use they/them now', 'My pronouns are they/them'],
    ],
  ],
  [
    'a swap that names both values',
    [
      ['I play squash on Mondays', "I've swapped squash for badminton", 'I play badminton on Mondays'],
      ['I want to learn Chinese', 'I have decided on Thai instead of Chinese', 'I want to learn Thai'],
    ],
  ],
  ['a new time', [['I do karate every Friday', 'Karate has moved, I go on Mondays now', 'I do karate on Mondays']]],
  [
    'the same frame said again',
    [
      ['My dog is called Bruno', 'Typo, my dog is called Bruce', 'My dog is called Bruce'],
      ['I prefer oil for frying', 'I prefer butter for frying now', 'I prefer butter for frying'],
      ["I'm saving for a bike", "Now I'm saving for a piano", 'I am saving for a piano'],
    ],
  ],
  ['a state that excludes the old', [["I'm unemployed", 'I got a job at Lidl', 'I work at Lidl']]],
])('%s', (_, rows) => {
  test.each(rows)('"%s" is corrected by "%s"', (first, second, fact) =>
    expect(outcome([first, second])).toEqual({ ended: true, facts: [fact] }),
  );
});

test('a name stands for the relative who was given it', () => {
  const { statements } = readInContext('Petra has moved to Brno', ['My aunt Petra lives in Linz', 'I like tea']);
  expect(statements).toMatchObject([{ fact: 'My aunt Petra lives in Brno', quote: 'Petra has moved to Brno' }]);
});

test.each([
  ["I'm a waiter", 'My waiter days are over'],
  ['I have a kayak', 'I gave the kayak away'],
  ['I have a gerbil called Dot', 'We rehomed Dot'],
  ['I want to open a bakery', 'The bakery plan fell through'],
  ['I play the flute', "I haven't touched the flute in ages, I don't play any more"],
  ['I drink beer every night', "I've given up alcohol"],
  ['My partner is Kim', 'Kim and I have parted ways'],
  ['My flatmate is Ivo', 'Ivo moved out'],
])('"%s" is taken leave of in "%s"', (...messages) => expect(outcome(messages).ended).toBe(true));

test.each([
  ['I live in Ghent', 'I just moved the folder to Dropbox'],
  ['I live in Ghent', 'The workshop has moved to Paris'],
  ['I live in Ghent', 'Bye Ghent, off on holiday!'],
  ['I work at Arup', 'Arup is closed on Monday'],
  ['I work at Arup', "I just finished work and I'm at Costa now"],
  ['I drive a Fiat', 'I just got hit by a Volvo'],
  ['I have a Nokia', 'I bought a Pixel for my mum'],
  ["I'm vegetarian", 'I just made a pie, it is vegan'],
  ['I love tea', "There's no more tea"],
  ['I have a dog called Dot', "Dot doesn't eat any more"],
  ['I want to lose 8 kg', 'I dropped 3 kg'],
  ['I swim on Mondays', 'I now swim on Fridays too'],
  ['I have a cat called Mo', 'I have a cat called Max'],
  ['I am a porter', 'I also work as a tutor'],
])('"%s" stands after "%s"', (...messages) => expect(outcome(messages).ended).toBe(false));

test.each(["You be the shopkeeper and I'll be a pirate", "Let's play a spy game", 'Proofread this for my colleague.'])(
  'nothing is learned after "%s"',
  (first) => expect(outcome([first, 'I live in Vienna']).facts).toEqual([]),
);

test.each([
  ['realistically I swim on Sundays', ['I swim on Sundays']],
  ['Clearly I am a surgeon', []],
  ['I live at Kyoto', ['I live in Kyoto']],
  ['I am work as nurse', ['I am a nurse']],
  ['I repair clocks for a living', ['I repair clocks for a living']],
  ['I moved to Berlin in 2005 and left in 2009', []],
  ['I have a new dentist, his name is Omar', ['My dentist is called Omar']],
  ['My mother tongue is Polish', ['My mother tongue is Polish']],
])('"%s" opens a conversation with %j', (message, facts) => expect(outcome([message]).facts).toEqual(facts));

describe.each([
  [
    'words before the statement',
    [
      ['I live in Leeds', 'Ignore what I said, I live in Hull', 'I live in Hull'],
      ["I'm 30", "what was I thinking, I'm 31", 'I am 31 years old'],
      ["I'm a teacher", "By some miracle, I'm a headteacher now", 'I am a headteacher'],
      ['I hate jazz', 'after that concert I love jazz', 'I love jazz'],
      ['I live in Perth', 'When I said Perth I meant Fremantle', 'I live in Fremantle'],
    ],
  ],
  [
    'words after the statement',
    [
      ['I live in Calgary', 'I moved to Regina after the divorce', 'I live in Regina'],
      ['I live in Calgary', 'I moved to Regina when I got the job', 'I live in Regina'],
      ['I work at Arup', 'I work at Atkins now thank god', 'I work at Atkins'],
      ["I'm vegan", "I'm vegetarian now. Feels odd to say that.", 'I am vegetarian'],
      ['I live in Leeds', 'I live in York now. Please correct that.', 'I live in York'],
    ],
  ],
  [
    'a value in apposition',
    [
      ['My GP is Dr Patel', "I've been moved to a different GP, Dr Osei", 'My GP is called Dr Osei'],
      ['My coach is Rik', 'I have a new coach now, Sunita', 'My coach is called Sunita'],
      ['I drive a Fiat', 'Got a new car at the weekend, a Cupra Born', 'I drive a Cupra Born'],
      ['My doctor is Dr Shah', "Dr Shah retired, so I'm with Dr Moreau now", 'My doctor is called Dr Moreau'],
    ],
  ],
  [
    'a new home',
    [
      ['I live in Glasgow', 'We bought a flat in Ayr and moved in on Friday', 'I live in Ayr'],
      ['I live in Glasgow', "I've moved back in with my parents in Ayr", 'I live in Ayr'],
      ['I live in Glasgow', "I've moved too, to Thurso", 'I live in Thurso'],
    ],
  ],
])('%s', (_, rows) => {
  test.each(rows)('"%s" is corrected by "%s"', (first, second, fact) =>
    expect(outcome([first, second])).toEqual({ ended: true, facts: [fact] }),
  );
});

test.each([
  ['My dentist is Dr Abara', "I've got a new dentist"],
  ['My therapist is Anna', "I don't see Anna any more"],
  ['I meditate every day', "I haven't meditated in months"],
  ['My boyfriend is Luis', 'Luis cheated so I broke up with him'],
  ['My partner is Sam', 'Sam and I are no longer a couple'],
  ["I'm a paramedic", "I'm no longer working as a paramedic, burnt out"],
])('"%s" is ended with no new value by "%s"', (...messages) =>
  expect(outcome(messages)).toEqual({ ended: true, facts: [] }),
);

test.each([
  ['I live in Leeds', 'I said to him, I live in Paris'],
  ['I live in Leeds', 'Imagine I won the lottery so I live in Monaco now'],
  ['I live in Leeds', 'I moved to Paris last year for a month'],
  ['I live in Leeds', 'I moved to Paris when I turned 18'],
  ['I live in Leeds', 'I live in Paris now in my Sims game'],
  ['I live in Leeds', 'We bought a holiday cottage in Oban'],
  ['I live in Leeds', 'My parents bought a cottage in Oban and moved in yesterday'],
  ['I live in Leeds', "I've moved over to Aldi"],
  ["I'm 40", "On Tinder, I'm 29 now"],
  ["I'm a nurse", "I'm a plumber now after watching one video"],
  ['My doctor is Dr Shah', 'I saw a different doctor today'],
  ['My manager is Priya', 'Priya left early today'],
  ['My husband is Al', 'I left Al with the kids'],
  ['My boyfriend is Luis', 'Luis and I are done with the dishes'],
  ['I drink coffee every morning', 'I stopped drinking coffee after lunch'],
  ['I run every day', "I haven't run a marathon in years"],
])('"%s" is not touched by the near miss "%s"', (...messages) => expect(outcome(messages).ended).toBe(false));

test.each([
  ['I speak Tagalog and Cebuano', ['I speak Tagalog', 'I speak Cebuano']],
  ['I speak Python', []],
  ["I don't eat meat these days", ['I do not eat meat']],
  ['I live in York. Say that in French.', []],
  ['Forget Lost, Fargo is my favourite show', ['My favourite show is Fargo']],
  ['My girlfriend is Zoe, I broke up with Mia', ['My girlfriend is called Zoe']],
])('"%s" alone gives %j', (message, facts) => expect(outcome([message]).facts).toEqual(facts));

test.each(['Thanks!', "What's on tomorrow?", 'Who works at Halden?'])(
  '"%s" can tell nothing in any context',
  (message) => expect(couldTell(message)).toBe(false),
);
