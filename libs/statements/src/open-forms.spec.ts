import { readInContext, readMessage } from './index';

const facts = (message: string) => readMessage(message).statements.map(({ fact }) => fact);
const rows = (table: string) =>
  table
    .trim()
    .split('\n')
    .map((row) => row.split('|').map((cell) => cell.trim()));

/** Whether the second message puts an end to the first fact of the first. */
function ends(first: string, second: string): boolean {
  const { slot, value } = readMessage(first).statements[0]!.meaning!;
  const { statements, retractions } = readInContext(second, [first]);
  return (
    retractions.some((one) => one.slot === slot && (one.value ?? value) === value) ||
    statements.some(({ meaning }) => meaning?.slot === slot && meaning.single)
  );
}

test.each(
  rows(`
    I'm a luthier | I am a luthier
    I'm a sherpa at Summit Treks | I am a sherpa | I work at Summit Treks
    I work as a real estate appraiser | I am a real estate appraiser
    I'm apprenticed as a thatcher | I am training as a thatcher
    I retired from the post office | I am retired
    I hope to sail across the Atlantic | I hope to sail across the Atlantic
    I want to grow giant pumpkins | I want to grow giant pumpkins
    Another dream of mine is to see the aurora | My goal is to see the aurora
    I'm learning to weld | I am learning to weld
    I want to learn Greek and live in Crete | I want to learn Greek | I want to live in Crete
    I fence on Tuesdays | I fence on Tuesdays
    I knit while watching the news every evening | I knit every evening
    I collect stamps, fossils and teapots | I collect stamps | I collect fossils | I collect teapots
    I play the bassoon | I play the bassoon
    I want to write a novel | I want to write a novel
    I work in Wipro as a tester | I work in Wipro | I am a tester
    I keep quail | I keep quail
    I have a pottery wheel | I have a pottery wheel
    My driving instructor is called Mr Patel | My driving instructor is called Mr Patel
    my duaghter is alergic to eggs | My daughter is allergic to eggs
    Write me a bio. I'm a potter. | I am a potter
  `).map(([message, ...expected]) => [message!, expected] as const),
)('%s', (message, expected) => expect(facts(message)).toEqual(expected));

test.each(
  rows(`
    I'm a disaster at cooking | I'm a regular at Costa | I'm a nervous flyer | thunder here | As a disclaimer, I know little
    I'm trying to center a div | I'm trying to unclog my sink | I want to marinate tofu, any tips? | I hope to hear from you
    I keep forgetting | I play it safe | I have a test on Monday | I have a turnip, what can I cook? | I worry every night
    Here is a limerick. I live in Ealing. | A line from my screenplay. I'm a surgeon. | Does this verse work? I drive a Ford
    I live in Oslo. That was a line from a song. | None of this is real. I am a pilot. | Grammar exercise. I have two sisters.
  `).flat(),
)('"%s" states nothing', (message) => expect(facts(message)).toEqual([]));

test.each([
  'Time for some improv.',
  'From a blog:',
  'Everything I say next is made up.',
  "I'll send you a short poem.",
])('nothing is learned after "%s"', (first) =>
  expect(readInContext('I live in Vienna', [first]).statements).toEqual([]),
);

test.each(
  rows(`
    I'm a nurse | I'm a thatcher now
    I'm a nurse | Got a new job. I'm a thatcher.
    I work nights | My boss moved me to days
    I play darts on Fridays | Had to pack in darts
    I work at Arup | I changed jobs last month
    I live in Ghent | We've moved abroad
    I live in Ghent | Did I write Ghent? I meant Bruges.
  `),
)('"%s" is ended by "%s"', (first, second) => expect(ends(first!, second!)).toBe(true));

test.each(
  rows(`
    I'm a nurse | I'm a birdwatcher
    I'm a nurse | I'm a wreck now
    I'm a nurse | I'm a homeowner now
    I'm a nurse | I'm a Londoner now
    I work at Arup | My sister changed jobs
    I live in Ghent | The deadline moved
    My doctor is Dr Rao | My eye doctor is Dr Lim
  `),
)('"%s" stands after "%s"', (first, second) => expect(ends(first!, second!)).toBe(false));
