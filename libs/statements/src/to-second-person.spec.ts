import { toSecondPerson } from './index';

test.each([
  ['I am allergic to nuts', 'You are allergic to nuts'],
  ['i’m vegan', "You're vegan"],
  ['I was born in Cork and am Irish', 'You were born in Cork and are Irish'],
  ['My sister was a nurse and I call her', 'Your sister was a nurse and you call her'],
  ['I walk my dog at 6 am', 'You walk your dog at 6 am'],
  ['We live in the US', 'You live in the US'],
  ['I love The Last of Us', 'You love The Last of Us'],
  ['My email is me@my.org', 'Your email is me@my.org'],
  ['I have a dog that is old and was rescued', 'You have a dog that is old and was rescued'],
  ['I no longer am vegan', 'You no longer are vegan'],
  ["we'll move in May", "You'll move in May"],
  ['Me llamo Ana y me gusta el té', 'Me llamo Ana y me gusta el té'],
  ['Jag bor i Malmö', 'Jag bor i Malmö'],
  ['Lives in Lisbon', 'Lives in Lisbon'],
])('%s', (fact, expected) => expect(toSecondPerson(fact)).toBe(expected));
