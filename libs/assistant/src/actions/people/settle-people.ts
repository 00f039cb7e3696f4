import { type Connection, findMentions, type Mention } from '@edgeai/people';
import type { Scene } from '../../scene';
import { peopleMeant, strangerIn } from '../../subjects/people-meant';
import { personLine } from '../../wording/lists';
import { ask, askWhich, type Draft, type Outcome } from '../draft';

export type Settled = { people: [Connection, ...Connection[]] } | { stranger: string } | { outcome: Outcome };

function whichOf({ name, connections }: Mention): Outcome {
  const choices = connections.map((one) => ({ label: personLine(one), answers: { people: { [name]: one.id } } }));
  return askWhich(choices, connections);
}

/** The connections that an action is about, or the one question that will settle it. */
export async function settlePeople(scene: Scene, answers: Draft['answers'], text: string): Promise<Settled> {
  const { subject } = answers;
  // An answer is a name even when it is an everyday word too.
  const naming = subject === undefined ? text : `with ${subject}`;
  const mentions = await peopleMeant(scene, await findMentions(scene.connections, scene.userId, naming));
  const people = new Map<string, Connection>();
  for (const mention of mentions) {
    const choice = answers.people?.[mention.name];
    const [person, other] = mention.connections.filter(({ id }) => choice === undefined || id === choice);
    if (!person || other) return { outcome: whichOf(mention) };
    people.set(person.id, person);
  }
  const [first, ...others] = people.values();
  if (first) return { people: [first, ...others] };
  const stranger = strangerIn(naming);
  return stranger === undefined ? { outcome: ask('subject', 'Who do you mean?') } : { stranger };
}
