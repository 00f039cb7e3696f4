import { readFact } from './index';

test.each([
  ['my locker code is 4512', 'personal', 'me/locker code', '4512', true],
  ['the wifi password is sunflower', 'personal', 'me/wifi password', 'sunflower', true],
  ['Lives in Lisbon', 'personal', 'me/home', 'lisbon', true],
  ['User likes tea', 'preference', 'me/taste/tea', 'like', true],
  ["User's sister is called Eva", 'relationship', 'sister/name', 'eva', false],
  ['My sister Mia lives in Oslo', 'relationship', 'sister:mia/home', 'oslo', true],
  ['Allergic to kryptonite', 'personal', 'me/allergy', 'kryptonite', false],
  ['I parked on level 3', 'personal', 'me/parking', 'on level 3', true],
])('%s', (fact, category, slot, value, single) => {
  expect(readFact(` ${fact}\n`)).toEqual({
    fact,
    quote: fact,
    category,
    confidence: 1,
    meaning: { slot, value, single },
  });
});

test.each([
  ["I'm 34 and live in Leeds", 'personal'],
  ['my aunt owes me a tenner', 'relationship'],
  ['the bins go out every Tuesday', 'habit'],
  ['???', 'personal'],
])('%s is kept without a meaning', (fact, category) => {
  expect(readFact(fact)).toEqual({ fact, quote: fact, category, confidence: 1 });
});
