import { searchTerms } from '@edgeai/schemas';
import type { Scene } from '../../scene';
import { joined, personLine } from '../../wording/lists';
import type { Draft, Outcome } from '../draft';
import { planOf } from '../plan';
import { CATEGORY, fieldNamedIn } from './read-update';
import { settlePeople } from './settle-people';
import { removal, updateConnection } from './update-connection';

export async function deleteConnection(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  const [naming = '', source = ''] = scene.request.split(/ from /i);
  // "Delete Maya's number" must not delete Maya.
  if (fieldNamedIn(naming) ?? fieldNamedIn(source.replace(/\bmy phone\b/i, '')))
    return updateConnection(scene, answers);
  const settled = await settlePeople(
    scene,
    answers,
    naming.replace(/^\w+/, (verb) => verb.toLowerCase()),
  );
  if ('outcome' in settled) return settled.outcome;
  if ('stranger' in settled) return { reply: `You have no connection called ${settled.stranger}.` };

  const [first] = settled.people;
  // Nor must "remove Maya from friends".
  if (searchTerms(first.category ?? '').some((term) => searchTerms(source).includes(term)))
    return removal(first, CATEGORY);
  const steps = settled.people.map(({ id }) => ({ do: 'delete', book: 'connections', id }) as const);
  const who = joined(settled.people.map(personLine));
  return {
    plan: planOf('delete_connection', ['Delete', 'Deleted'], `${who} from your connections`, ...steps),
    confirm: true,
  };
}
