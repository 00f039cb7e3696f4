import { fold } from '@edgeai/schemas';
import { PAST_TIME } from '../words/time';
import { listOf, whole } from '../words/word-list';
import { nameOf } from './proper-names';
import type { Ending } from './rule';

const COMMON_PETS = listOf('dog, cat, rabbit, hamster, guinea pig, parrot, horse');
const DEPARTURE = whole(
  `(?:(\\w+) (?:has |sadly )?(?:died|passed away|was put (?:down|to sleep))|(?:I|we) (?:had to )?(?:put|gave|give) (\\w+) (?:down|to sleep|away)|(?:I|we) (?:had to )?rehomed? (\\w+))(?: ${PAST_TIME})?`,
);

/** "Rex passed away" does not say what Rex was. Ending that name for each kind of pet harms no other fact. */
export function departedPet(text: string): Ending[] {
  const said = DEPARTURE.exec(text)?.slice(1).join('');
  const name = said === undefined ? undefined : nameOf(said, 'announced');
  return name === undefined ? [] : COMMON_PETS.map((owner) => ({ owner, ends: 'name', value: fold(name) }));
}
