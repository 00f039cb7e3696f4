import { type NewConnection, newConnectionSchema } from '@edgeai/people';
import { parseInput, wordsOf } from '@edgeai/schemas';
import { dateContext, type Scene } from '../../scene';
import { asName } from '../../subjects/people-meant';
import { joined } from '../../wording/lists';
import { ask, type Draft, type Outcome } from '../draft';
import { extract } from '../extract';
import { type Plan, planOf } from '../plan';
import { detailsText } from './details-text';
import { readDetails } from './read-details';

const BOOK = String.raw`(?:contacts?|connections?|people|network|address ?book|phone ?book)(?: list)?`;
const ABOUT_PEOPLE = new RegExp(String.raw`\b(?:${BOOK}|person|met)\b`, 'i');
const DESTINATION = new RegExp(
  String.raw` (?:(?:to|in|into) (?:my |the )?${BOOK}|as (?:an? )?(?:new )?(?:contact|connection))\b`,
  'i',
);
const COMMAND =
  /^(?:(?:add|create|save|store|put|make|enter|new|i (?:just )?met|just met)\b ?)?(?:(?:an?|new|this) )*(?:(?:contact|connection|person|entry|someone)(?: (?:info|information|details|card))?\b ?)?[:,-]? ?(?:(?:called|named|for|about|as|under|(?:her |his |their |the )?name is|name|it's|it is)\b:? ?)?/i;

export function additionOf(input: NewConnection): Plan {
  const { name, ...details } = parseInput(newConnectionSchema, input, 'connection');
  const extras = detailsText(details);
  return planOf('create_connection', ['Add', 'Added'], `${name} to your connections${extras && ` (${extras})`}`, {
    do: 'create',
    book: 'connections',
    input,
  });
}

export async function createConnection(scene: Scene, { subject, content }: Draft['answers']): Promise<Outcome> {
  const read = (text: string): ReturnType<typeof readDetails> =>
    readDetails(text.replace(DESTINATION, ''), dateContext(scene, 'past'));
  const asked = read(
    content === undefined ? scene.request : scene.request.replace(/\b(birthday|born)\b[^,;]*/i, `birthday ${content}`),
  );
  if (asked.question !== undefined) return ask('content', asked.question);
  const answered = subject === undefined ? undefined : read(subject);
  const details = { ...asked.details, ...answered?.details };
  const naming = (answered ?? asked).rest
    .replace(COMMAND, '')
    .replace(/'s\b.*|[ ,:]+$/, '')
    .trim();

  const several = naming.split(/,? and |, /i).map(asName);
  if (several.length > 1 && several.every((each) => each !== undefined) && Object.keys(details).length === 0) {
    const steps = several.flatMap((each) => additionOf({ name: each }).steps);
    // A comma may as well stand between a surname and a given name.
    return {
      plan: planOf('create_connection', ['Add', 'Added'], `${joined(several)} to your connections`, ...steps),
      confirm: true,
    };
  }

  // In "save 555 0100 as Ida", what looked like a category is the name.
  const isNamedAs = naming === '' && details.category !== undefined && /\bas (?!an? |my )/i.test(scene.request);
  let name = asName(isNamedAs ? (details.category ?? '') : naming);
  if (isNamedAs) delete details.category;
  const needsModel = name === undefined && naming !== '' && !answered;
  if (needsModel) {
    const found = await extract(scene, scene.request, { name: "the person's name", company: 'where they work' });
    name = asName(found.name ?? '');
    if (
      name !== undefined &&
      found.company !== undefined &&
      !name.includes(found.company) &&
      !found.company.includes(name)
    )
      details.company ??= found.company;
  }
  if (name === undefined) return ask('subject', 'What is their name?');

  const plan = additionOf({ ...details, name });
  const folded = wordsOf(name).join(' ');
  const namesakes = await scene.connections.withNameAmong(scene.userId, [folded], 50);
  const known = namesakes.find((one) => wordsOf(one.name).join(' ') === folded);
  if (known)
    return { plan: { ...plan, offer: `${known.name} is already in your connections. Add another?` }, confirm: true };
  // What a model read out of the message is never written without the user's word.
  // Nor is "add dark mode", in which nothing points at a person.
  const looksLikePerson =
    answered !== undefined ||
    naming !== naming.toLowerCase() ||
    Object.keys(details).length > 0 ||
    ABOUT_PEOPLE.test(scene.request);
  return { plan, confirm: needsModel || !looksLikePerson };
}
