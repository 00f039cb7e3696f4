import { subtypes } from '@edgeai/routing';
import fc from 'fast-check';
import { household } from './household.fixture';

const WORDS = (
  "add delete cancel move remind schedule journal: undo yes no all it her Maya Tom Ida Maya's to from with at on my " +
  'contacts email birthday number note lunch yoga dentist tomorrow Friday 3pm 7 3/4 every week next last is was who ' +
  'what when free a@b.c 030123456 9999 " ( $& \\ 🌍 , ? and'
).split(' ');
const sentence = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 9 }).map((words) => words.join(' '));

test('any jumble of its own words gets a reply, and data changes only with a done action', async () => {
  const { say, everything } = await household();
  const chat = async () => ({ text: '{"intent":"app_action","name":"Ida","title":"lunch"}', finishReason: 'stop' });
  let before = await everything();
  await fc.assert(
    fc.asyncProperty(sentence, async (message) => {
      const response = await say(message, { chat });
      const after = await everything();
      if (response.action?.status !== 'done') expect(after).toEqual(before);
      expect([response.reply, subtypes[response.intent.type]]).toEqual([
        expect.not.stringMatching(/^$|undefined|NaN|Invalid/),
        expect.arrayContaining([response.intent.subtype]),
      ]);
      before = after;
    }),
    { seed: 1, numRuns: 400, endOnFailure: true },
  );
});
