import { UserKey } from '@edgeai/crypto';
import { HashedTerms } from './hashed-terms';

const termsFor = (userId, byte) => new HashedTerms(new UserKey(userId, Buffer.alloc(32, byte)));
const ann = termsFor('ann', 1);

function weightOf(word, text) {
  const { indices, values } = ann.ofPassage(text);
  return values[indices.indexOf(ann.ofQuery(word)[0])];
}

test("a query has each term once, as the same user's passages have it and no other's", () => {
  const query = ann.ofQuery('the dog and the dogs');
  expect(query).toEqual(termsFor('ann', 1).ofPassage('Dog').indices);
  expect(query).not.toEqual(termsFor('bob', 2).ofQuery('dog'));
});

test('a passage keeps no trace of the order of its words, and its terms are 32-bit numbers', () => {
  const passage = ann.ofPassage('dog bites man twice, dog');
  expect(ann.ofPassage('twice man dog dog bites')).toEqual(passage);
  expect(passage.indices.filter((index) => index === index >>> 0)).toHaveLength(4);
});

test('a repeat counts for less each time, and a word for less in a longer passage', () => {
  const [once, twice, thrice] = ['dog cat cat', 'dog dog cat', 'dog dog dog'].map((text) => weightOf('dog', text));
  expect(thrice).toBeGreaterThan(twice);
  expect(thrice - twice).toBeLessThan(twice - once);
  expect(weightOf('dog', `dog ${'cat '.repeat(200)}`)).toBeLessThan(once);
});

test('a passage with no terms is empty', () => expect(ann.ofPassage('it is')).toEqual({ indices: [], values: [] }));
