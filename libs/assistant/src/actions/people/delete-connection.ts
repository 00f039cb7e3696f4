import type { Scene } from '../../scene';
import { joined, personLine } from '../../wording/lists';
import type { Draft, Outcome } from '../draft';
import { planOf } from '../plan';
import { settlePeople } from './settle-people';
import { namesAField, updateConnection } from './update-connection';

export async function deleteConnection(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  // "Delete Maya's number" must not delete Maya.
  if (namesAField(scene.request.replace(/ from my phone\b/i, ''))) return updateConnection(scene, answers);
  const settled = await settlePeople(
    scene,
    answers,
    scene.request.replace(/ from (my|the) .*/i, '').replace(/^\w+/, (verb) => verb.toLowerCase()),
  );
  if ('outcome' in settled) return settled.outcome;
  if ('stranger' in settled) return { reply: `You have no connection called ${settled.stranger}.` };
  const steps = settled.people.map(({ id }) => ({ do: 'delete', book: 'connections', id }) as const);
  const who = joined(settled.people.map(personLine));
  return {
    plan: planOf('delete_connection', ['Delete', 'Deleted'], `${who} from your connections`, ...steps),
    confirm: true,
  };
}
