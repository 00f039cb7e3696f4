import { isDeepStrictEqual } from 'node:util';
import type { Connection } from '@edgeai/people';
import { Pacer } from '../pacer';
import { isSourceUid } from '../uid';
import type { ContactFields } from './contact';
import { ContactIndex } from './contact-index';
import type { Person } from './distinct-people';
import { mayBeNamesake } from './likeness';
import { type Authority, mergedContact } from './merged-contact';

/** Bounds the work for a record that thousands of rows resemble. */
const MAX_CLAIMS = 50;

interface Claim {
  person: Person;
  authority: Authority;
}

/** A stored connection, with the people of the file who turned out to be it. */
interface Known {
  stored: Connection;
  claims: Claim[];
  /** With the claims so far applied, since that is what the next import of the file will compare with. */
  fields: Connection;
}

export function changesTo(stored: Connection, claims: Claim[]): Partial<ContactFields> {
  const merged = claims.reduce<ContactFields>((fields, { person, authority }) => {
    const { uid } = person.fields;
    const adoptsUid = authority === 'name' && uid !== stored.id && !isSourceUid(fields.uid);
    return { ...mergedContact(fields, person.fields, authority), uid: adoptsUid ? uid : fields.uid };
  }, stored);
  const changed = Object.entries(merged).filter(
    ([field, value]) => !isDeepStrictEqual(value, stored[field as keyof ContactFields]),
  );
  return Object.fromEntries(changed);
}

function claimOf(person: Person, { fields, claims }: Known, byId: boolean): Claim {
  if (claims.length > 0) return { person, authority: 'nothing' };
  if (isSourceUid(person.fields.uid) && (byId || !isSourceUid(fields.uid))) return { person, authority: 'name' };
  // A uid made from the content shows that the file has nothing new, so the user's edits since then stand.
  return { person, authority: byId ? 'nothing' : 'facts' };
}

function lookalike(person: Person, index: ContactIndex<Known>): Known | undefined {
  const { fields } = person;
  const hasId = isSourceUid(fields.uid);
  // Two cards with ids of their own are two people, however alike.
  const free = ({ claims }: Known): boolean => claims.length < (hasId ? 1 : MAX_CLAIMS);
  const hasItAll = (known: Known): boolean =>
    Object.keys(changesTo(known.fields, [claimOf(person, known, false)])).length === 0;
  const sharing = index.sharing(fields).filter(free);
  if (sharing.length > 0) return sharing.find(hasItAll) ?? sharing[0];
  const named = index
    .named(fields)
    .filter((known) => free(known) && mayBeNamesake(known.fields, fields) && !(hasId && isSourceUid(known.fields.uid)));
  return named.find(hasItAll) ?? (named.length === 1 && named[0]?.claims.length === 0 ? named[0] : undefined);
}

/** The stored connection that each person is, if any. */
export async function matchPeople(
  people: Person[],
  connections: AsyncIterable<Connection>,
): Promise<Map<Person, Known>> {
  const [byUid, index, pacer] = [new Map<string, Known>(), new ContactIndex<Known>(), new Pacer()];
  for await (const stored of connections) {
    const known = { stored, fields: stored, claims: [] };
    byUid.set(stored.id, known);
    if (stored.uid !== null && !byUid.has(stored.uid)) byUid.set(stored.uid, known);
    index.add(known);
  }
  const matches = new Map<Person, Known>();
  // The surest evidence goes first for the whole file, so that a lookalike cannot take a record from its owner.
  for (const pass of ['id', 'likeness of those with ids', 'likeness']) {
    for (const person of people) {
      if (pacer.due) await pacer.rest();
      const { uid } = person.fields;
      if (matches.has(person) || (pass !== 'id' && isSourceUid(uid) === (pass === 'likeness'))) continue;
      const known = pass === 'id' ? byUid.get(uid) : lookalike(person, index);
      if (!known) continue;
      const claim = claimOf(person, known, pass === 'id');
      const changes = changesTo(known.fields, [claim]);
      known.claims.push(claim);
      matches.set(person, known);
      if (Object.keys(changes).length === 0) continue;
      known.fields = { ...known.fields, ...changes };
      index.add(known);
    }
  }
  return matches;
}
