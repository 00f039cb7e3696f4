import { readMessage } from './index';

const facts = (message: string) => readMessage(message).statements.map(({ fact }) => fact);
const meanings = (message: string) => readMessage(message).statements.map(({ meaning }) => meaning);

/** The facts that stand after a run of messages, for a store that follows the meanings. */
function remembered(...messages: string[]): string[] {
  let held: ReturnType<typeof readMessage>['statements'] = [];
  for (const { statements, retractions } of messages.map(readMessage)) {
    for (const { slot, value } of retractions)
      held = held.filter(({ meaning }) => meaning?.slot !== slot || (value ?? meaning.value) !== meaning.value);
    for (const statement of statements) {
      const { slot, value, single } = statement.meaning!;
      held = [
        ...held.filter(({ meaning }) => meaning?.slot !== slot || (!single && meaning.value !== value)),
        statement,
      ];
    }
  }
  return held.map(({ fact }) => fact);
}

const rows = (table: string) =>
  table
    .trim()
    .split('\n')
    .map((row) => row.split('|').map((cell) => cell.trim()));

describe('facts', () => {
  test.each(
    rows(`
      hey my names sam | My name is Sam
      Hi, I'm Priya. | My name is Priya
      You can call me Alex | I go by Alex
      My name's Robert but I go by Bob | My name is Robert | I go by Bob
      I am seventy-two years old. | I am 72 years old
      just turned 40 last week! | I am 40 years old
      My birthday's on the 3rd of March | My birthday is on the 3rd of March
      I'm 34 and live in Leeds | I am 34 years old | I live in Leeds
      I'm Tom, 29, a plumber from Cardiff | My name is Tom | I am 29 years old | I am a plumber | I am from Cardiff
      I'm a 34-year-old nurse living in Leeds. | I am 34 years old | I am a nurse | I live in Leeds
      btw I’m based in lisbon 😊 | I live in Lisbon
      i live in leeds whats the weather like | I live in Leeds
      We live in Austin, Texas. | I live in Austin, Texas
      I live in a village near Oxford | I live near Oxford
      I used to live in Paris but now I live in Lyon | I live in Lyon
      Originally from Lagos but I live in Toronto now | I am from Lagos | I live in Toronto
      im a software engineer at google | I am a software engineer | I work at Google
      I've been a teacher for 12 years, and honestly it's exhausting | I am a teacher
      I'm a student and a barista | I am a student | I am a barista
      I'm a nurse. Write me a cover letter. | I am a nurse
      I study law at Durham University | I study law | I study at Durham University
      I speak English, French and a bit of German | I speak English | I speak French | I speak a bit of German
      as a vegetarian, what should I cook tonight? | I am vegetarian
      Suggest a dinner since I'm gluten-free | I am gluten-free
      I don't eat pork | I do not eat pork
      im allergic to nuts and shellfish | I am allergic to nuts | I am allergic to shellfish
      I have a severe peanut allergy, so no satay please | I am allergic to peanuts
      I'm allergic to penicillin if that matters | I am allergic to penicillin
      I have type 2 diabetes. What snacks are ok? | I have type 2 diabetes
      my car is a blue Toyota Corolla | I drive a blue Toyota Corolla
      I use a MacBook Air for work | I have a MacBook Air
      I'm married with two kids | I am married | I have two kids
      my wife, Ana, is a nurse | My wife is called Ana | My wife Ana is a nurse
      My brother (Dan) is a pilot | My brother is called Dan | My brother Dan is a pilot
      my sisters name is ana | My sister is called Ana
      Ana is my wife | My wife is called Ana
      I have a sister called Mia. She lives in Oslo. | My sister is called Mia | My sister Mia lives in Oslo
      We have two cats, Luna and Milo | I have two cats | My cat is called Luna | My cat is called Milo
      I have a 6 year old son named Leo | My son is called Leo | My son Leo is 6 years old
      What should I get my mum? She loves gardening. | My mum loves gardening
      I'm cooking for my husband, who is vegan | My husband is vegan
      I have a friend who lives in Paris | My friend lives in Paris
      I need a gift for my wife Elena | My wife is called Elena
      My parents live in Cork | My parents live in Cork
      I love sushi, hate olives | I love sushi | I hate olives
      I love fish and chips | I love fish and chips
      I really don't like cilantro | I do not like cilantro
      blue is my favorite color | My favourite color is blue
      My favourite book is "The Name of the Wind" | My favourite book is The Name of the Wind
      I prefer aisle seats when I fly | I prefer aisle seats
      I'm trying to lose 10 kg by June | I am trying to lose 10 kg by June
      I want to learn how to cook | I want to learn how to cook
      I want to get my pilot's license | I want to get my pilot's license
      Every Sunday I call my mom | I call my mom every Sunday
      I do yoga every morning before work | I do yoga every morning before work
      I play the guitar | I play the guitar
      Not sure if it matters but I'm left handed | I am left-handed
      I said I'm 34 but I'm actually 35 | I am 35 years old
      Me and my wife live in Cork | I live in Cork
      My sister, a lawyer, lives in Hull | My sister is a lawyer | My sister lives in Hull
      I would like to buy a flat in the next two years | I would like to buy a flat in the next two years
      I know I said Leeds, but I live in York now | I live in York
      i liv in bristol | I live in Bristol
      Mum lives in Cardiff | My mum lives in Cardiff
      My sister is called Liv | My sister is called Liv
      I'm a retired magistrate | I am a retired magistrate
      my shoe size is 42 | My shoe size is 42
      I'm a surgeon. Just kidding, I'm a nurse | I am a nurse
    `).map(([message, ...expected]) => [message!, expected] as const),
  )('%s', (message, expected) => expect(facts(message)).toEqual(expected));

  test.each([
    ['I live in Leeds', 'personal'],
    ['my son is allergic to eggs', 'relationship'],
    ['I hate crowds', 'preference'],
    ["I'm saving up for a house", 'goal'],
    ['I swim twice a week', 'habit'],
  ])('%s is %s', (message, category) => {
    const [statement] = readMessage(message).statements;
    expect(statement?.category).toBe(category);
    expect(statement?.confidence).toBeGreaterThanOrEqual(0.9);
  });

  test('a quote reaches back to the subject, and no further', () => {
    const { statements } = readMessage('Hello! btw, my sister lives in Oslo. She is a vet, so what would she like?');
    expect(statements.map(({ quote }) => quote)).toEqual([
      'my sister lives in Oslo',
      'my sister lives in Oslo. She is a vet',
    ]);
  });
});

describe.each(
  Object.entries({
    questions: `Do I live in Paris? | I'm allergic to nuts? | So I live in Paris, right? | should i say i am a manager`,
    suppositions: `If I lived in Rome I'd eat pasta daily | Let's say I'm 65. What pension would I get? | Even if I live in Spain, do I pay tax?
      I wish I had a dog | I think I'm allergic to dust | I might move to Spain | I'd love to live in Italy | I'm practically vegan`,
    jokes: `I'm a brain surgeon. Just kidding! | I'm a pilot. Oh come on, I'm only joking | I'm a doctor... not! | I like turtles /s
      I love rain 🙄 | Sure, and I'm a surgeon | I'm a vegan. Well, not really. | I love waiting on hold`,
    denials: `I'm not a doctor | I don't live in Paris | I don't have a sister | I never said I live in Leeds | It's not like I'm a doctor`,
    'the words of others': `He said "I live in Berlin" | My mom always says I'm allergic to cats | Her profile says: I'm 29 and I love hiking
      Dear Sir, I am a nurse. | > I live in Paris | Run \`I live in Paris\` | My sister has a friend who lives in Paris`,
    'texts to work on': `Translate: I live in Madrid | How do you say I am a teacher in French? | I live in Rome. Translate that.
      Pretend I'm a pirate. I live in Tortuga. | Write a story where I am a detective | Text my boss that I'm a vegetarian
      Can you make this sound better? I am an engineer. | As a doctor, what would you recommend? | In Skyrim I'm a blacksmith`,
    'what passes': `I'm tired | I'm Sorry | I'm in Paris today | I'm vegetarian today | I have a headache | I'm 5 minutes away | my phone is dead
      I ran 5k this morning | My favourite mug is broken | My order number is 55123
      Today I'm a plumber, the sink broke | I hate printers right now | I have a chicken, what can I cook?`,
    idioms: `I live in fear | I live in my inbox | I'm allergic to Mondays | I'm married to my job | I work for peanuts | call me a cab
      I drive a hard bargain | I'm a terrible cook | I'm the CEO of procrastination | We moved to Kubernetes | I'm a professional napper`,
    'the conversation': `I love that | I like your idea | I like the second option | I prefer B | I want to know more about Rome
      I hate to ask, but can you redo it? | I want to cut out the intro | I get this error every day`,
    'the past': `I used to live in Paris | I was a teacher | When I was a kid I loved broccoli | I nearly moved to Oslo
      I moved to Paris in 2010 but left a year later`,
  }),
)('not facts: %s', (_, table) => {
  test.each(rows(table).flat())('%s', (message) =>
    expect(readMessage(message)).toMatchObject({ statements: [], missed: [] }),
  );
});

test('of a long paste only the opening line is read', () => {
  expect(facts(`I'm a nurse.\n${'I live in Paris. '.repeat(200)}`)).toEqual(['I am a nurse']);
});

test.each(
  rows(`
    I live in Lisbon | I'm based in lisbon | Lisbon is my home | I moved to Lisbon, Portugal
    I'm allergic to peanuts | I have a peanut allergy
    I'm a nurse | I work as a nurse | as a nurse I work long shifts
    My mum is called Rosa | my mother's name is rosa | Rosa is my mom
    I have a dog named Rex | my dog is called Rex
    I love running | I like to run | I enjoy running
    My birthday is 3 March | I was born on March 3rd
    my favourite colour is red | Red is my favorite color
    I'm learning Spanish | I want to learn Spanish
  `).map((row) => [row]),
)('paraphrases: %j', ([first, ...others]) => {
  expect(meanings(first!)).toHaveLength(1);
  for (const other of others) expect(meanings(other)).toEqual(meanings(first!));
});

test.each(
  rows(`
    I live in Lisbon | I moved from Lisbon to Porto | I live in Porto
    I live in Lisbon | We've moved! We're in Bristol now. | I live in Bristol
    I work at Acme | I work at Globex now | I work at Globex
    I work at Acme | I switched jobs, I'm at Globex now | I work at Globex
    I'm 34 | I'm 35, not 34 | I am 35 years old
    My name is Katherine | actually it's spelled Kathryn | My name is Kathryn
    I have a Pixel 8 | I switched to an iPhone | I have an iPhone
    I drive a Honda | I sold my Honda and bought a Tesla | I drive a Tesla
    I'm vegetarian | I went vegan last year | I am vegan
    I love coffee | I hate coffee | I hate coffee
    I hate olives | I used to hate olives but now I love them | I love olives
    I prefer window seats | I prefer aisle seats now | I prefer aisle seats
    My favourite colour is blue | My favourite colour isn't blue, it's green | My favourite colour is green
    I'm allergic to peanuts | I'm allergic to cashews, not peanuts | I am allergic to cashews
    My boss is Tom | I have a new boss, her name is Dana | My boss is called Dana
    My dog is called Rex | My dog's name is Max, not Rex | My dog is called Max
    I run on Mondays | I now run on Tuesdays instead of Mondays | I run on Tuesdays
    I'm single | My girlfriend is called Ana | My girlfriend is called Ana
    I live in Oslo | I left Oslo for Bergen | I live in Bergen
    I live in Oslo | we ended up moving to Bergen | I live in Bergen
    I live in Oslo | Please update my location to Bergen | I live in Bergen
    I work at Acme | left Acme, started at Initech on Monday | I work at Initech
    I work at Acme | Today was my first day at Klarna! | I work at Klarna
    I'm a lawyer | I quit law to become a baker | I am a baker
    Call me Liz | I'd rather you called me Beth | I go by Beth
    Call me Liz | On second thought, call me Beth | I go by Beth
    My girlfriend is Ana | Ana is my wife now | My wife is called Ana
    I drive a Ford | traded it in for a Mazda 3 | I drive a Mazda 3
    My favourite film is Alien | Heat has replaced Alien as my favourite film | My favourite film is Heat
    I hate mushrooms | mushrooms have grown on me | I like mushrooms
    I swim on Fridays | These days I swim on Sundays | I swim on Sundays
    My goal is to lose 10kg | my goal is now to lose 5kg | My goal is to lose 5kg
    I wake up at 6 | I get up at 7 | I get up at 7
  `),
)('"%s" is corrected by "%s"', (first, second, left) => expect(remembered(first!, second!)).toEqual([left]));

test.each(
  rows(`
    I live in Lisbon | I no longer live in Lisbon
    I'm a barista at Acme | I quit my job
    I work at Acme | I don't work there anymore
    I smoke | I quit smoking
    I smoke | finally kicked the smoking habit
    I'm a teacher | I left teaching last year
    My boyfriend is Sam | me and sam broke up
    My boyfriend is Sam | Sam dumped me
    I have a dog called Rex | Rex passed away last week
    I have a cat called Luna | Luna was put to sleep
    I have a dog | we gave the dog away
    I'm vegetarian | I gave up vegetarianism
    I work at Boeing | Boeing let me go
    I'm on keto | I'm off keto now
    I like coffee | I switched from coffee to tea
    I'm training for a marathon | I pulled out of the marathon
    I'm trying to lose 5 kg | I gave up trying to lose 5 kg
    I don't drink | I've started drinking again
    I love coffee | I don't like coffee anymore
    I drive a Honda Civic | I sold my car
    My girlfriend Ana is a nurse | we broke up
    I go to the gym on Mondays | I stopped going to the gym
    I'm training for a marathon | I'm no longer training for the marathon
    I'm vegetarian | I eat meat again
    I have a dog called Rex | We had to put our dog down
  `),
)('"%s" is ended by "%s"', (first, second) => {
  expect(remembered(first!)).not.toEqual([]);
  expect(remembered(first!, second!)).toEqual([]);
});

test.each(
  rows(`
    I like coffee | I like tea
    I live in Leeds | I left Leeds for London this morning
    My girlfriend is Ana | my sister and her boyfriend broke up
    My cat is called Luna | Rex passed away
    I'm allergic to nuts | I'm allergic to eggs
    My sister Ana lives in Leeds | My sister Bea lives in York
    I live in Leeds | My brother moved to Dublin
    I live in Porto | I no longer live in Lisbon
    my friend is a nurse | my friend is a pilot
    My cat is called Luna | my cat Milo died
    I play tennis on Sundays | I play tennis on Fridays
  `),
)('"%s" outlasts "%s"', (first, second) =>
  expect(remembered(first!, second!)).toEqual(expect.arrayContaining(facts(first!))),
);

test('at most three sentences are left for the model', () => {
  const message = "I breed canaries. Nice day. I coach a youth team. I restore old radios. I'm a harpist.";
  expect(readMessage(message).missed).toEqual(['I breed canaries.', 'I coach a youth team.', 'I restore old radios.']);
});

test('a pasted letter is not the user speaking', () => {
  expect(facts('Hi team,\nI live in Slough.\nBest, Priya')).toEqual([]);
});
