import { inZone } from '@edgeai/calendar';
import type { Connection } from '@edgeai/people';
import { excerpt } from '@edgeai/schemas';
import type { Handled, Scene } from '../scene';
import { contentWords } from '../subjects/content-words';
import { nobodyText, peopleMeant } from '../subjects/people-meant';
import { bulleted, joined, personLine } from '../wording/lists';
import { birthdayText, dayText, relativeDayText } from '../wording/times';

interface Detail {
  asked: RegExp;
  label: string;
  of: (connection: Connection, scene: Scene) => string | null;
}

function age({ birthday }: Connection, { now }: Scene): string | null {
  if (birthday === null || birthday.startsWith('-')) return null;
  return String(Math.floor(now.diff(inZone(birthday, now.zoneName), 'years').years));
}

function lastContactText({ lastContactAt }: Connection, scene: Scene): string | null {
  if (lastContactAt === null) return null;
  const then = inZone(lastContactAt, scene.now.zoneName);
  return `${relativeDayText(then, scene)}, on ${dayText(then, scene)}`;
}

const details: Detail[] = [
  { asked: /\be-?mails?\b|\bmail\b/i, label: 'email', of: ({ emails }) => joined(emails) },
  {
    asked: /\b(phone|telephone|number|mobile|cell|cellphone)s?\b/i,
    label: 'phone number',
    of: ({ phones }) => joined(phones),
  },
  {
    asked: /\b(company|employer|firm|workplace)\b|\bwork(s|ing)?\b(?! (e-?mail|phone|number))/i,
    label: 'company',
    of: ({ company }) => company,
  },
  {
    asked: /\b(birthday|bday|born|birth)\b/i,
    label: 'birthday',
    of: ({ birthday }) => birthday && birthdayText(birthday),
  },
  { asked: /\bhow old\b|\bage\b/i, label: 'age', of: age },
  { asked: /\b(category|group)\b/i, label: 'category', of: ({ category }) => category },
  { asked: /\bnotes?\b/i, label: 'note', of: ({ notes }) => notes && excerpt(notes, 500) },
];

const ABOUT_A_PERSON =
  /^(contact|contacts|connection|connections|details?|info|information|card|profile|saved|stored|file|reach|touch|named|called|person|remember|exactly)$/;

/** Everything known about someone, a fact to a line. */
export function personFacts(connection: Connection, scene: Scene): string[] {
  return [...details, { label: 'last contact', of: lastContactText }].flatMap(({ label, of }) => {
    const value = of(connection, scene);
    return value ? [`${label}: ${value}`] : [];
  });
}

/** A question about two Mayas is answered for both, which is quicker than asking which. */
async function aboutEach(scene: Scene, describe: (connection: Connection, name: string) => string): Promise<Handled> {
  const data = (await peopleMeant(scene)).flatMap(({ connections }) => connections);
  if (data.length === 0) return { reply: nobodyText(scene), data, focus: { personId: undefined }, missed: true };
  const nameOf = (connection: Connection): string =>
    data.some((other) => other !== connection && other.name === connection.name)
      ? personLine(connection)
      : connection.name;
  return { reply: data.map((connection) => describe(connection, nameOf(connection))).join('\n'), data };
}

export async function personInfo(scene: Scene): Promise<Handled | undefined> {
  // "Sam's sister's number" is not Sam's, though his notes may have it.
  if (/\b(?<!\b(?:what|when|where|who|how))'s (?:\w+ )?\w+'s\b/i.test(scene.request) && scene.mentions.length === 1)
    return undefined;
  const asked = details.filter((detail) => detail.asked.test(scene.request));
  if (asked.length > 0) {
    return aboutEach(scene, (connection, name) =>
      asked
        .map(({ label, of }) => {
          const value = of(connection, scene);
          return value ? `${name}'s ${label} is ${value.replace(/\.$/, '')}.` : `I have no ${label} for ${name}.`;
        })
        .join(' '),
    );
  }
  const people = await peopleMeant(scene);
  const names = people.flatMap(({ name }) => name.split(' '));
  // "Where does Maya live?" is in no field, though her notes may say.
  if (people.length > 0 && contentWords(scene.request, ABOUT_A_PERSON).some((word) => !names.includes(word)))
    return undefined;
  return aboutEach(scene, (connection, name) => {
    const facts = personFacts(connection, scene);
    return facts.length === 0 ? `${name} is one of your connections. I have no details yet.` : bulleted(name, facts);
  });
}

export function lastContact(scene: Scene): Promise<Handled> {
  return aboutEach(scene, (connection, name) => {
    const when = lastContactText(connection, scene);
    return when === null
      ? `You have not logged any contact with ${name}.`
      : `You were last in touch with ${name} ${when}.`;
  });
}
