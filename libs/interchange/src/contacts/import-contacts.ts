import { isDeepStrictEqual } from 'node:util';
import type { Connection, Connections } from '@edgeai/people';
import type { UserId } from '@edgeai/schemas';
import { everyRecord } from '../every-record';
import { Pacer } from '../pacer';
import type { Report } from '../report';
import { isSourceUid, originOf } from '../uid';
import { WriteBatch } from '../write-batch';
import type { Contact, ContactFields } from './contact';
import { ContactIndex } from './contact-index';
import { distinctPeople, type Person } from './distinct-people';
import { mayBeNamesake } from './likeness';
import { type Authority, mergedContact } from './merged-contact';

/** A stored connection, with the people of the file who turned out to be it. */
interface Known {
  fields: Connection;
  claims: { person: Person; authority: Authority }[];
}

function changesTo(stored: Connection, claims: Known['claims']): Partial<ContactFields> {
  const merged = claims.reduce<ContactFields>((fields, { person, authority }) => {
    const { uid } = person.fields;
    const adoptsUid = isSourceUid(uid) && uid !== stored.id && !isSourceUid(fields.uid);
    return { ...mergedContact(fields, person.fields, authority), uid: adoptsUid ? uid : fields.uid };
  }, stored);
  const changed = Object.entries(merged).filter(
    ([field, value]) => !isDeepStrictEqual(value, stored[field as keyof ContactFields]),
  );
  return Object.fromEntries(changed);
}

function lookalike(person: Person, index: ContactIndex<Known>): Known | undefined {
  const { fields } = person;
  // Two cards with ids of their own are two people, however alike.
  const free = ({ claims }: Known): boolean =>
    !isSourceUid(fields.uid) || !claims.some((claim) => isSourceUid(claim.person.fields.uid));
  const hasItAll = (known: Known): boolean =>
    Object.keys(changesTo(known.fields, [{ person, authority: 'facts' }])).length === 0;
  const sharing = index.sharing(fields).filter(free);
  if (sharing.length > 0) return sharing.find(hasItAll) ?? sharing[0];
  const named = index.named(fields).filter((known) => known.claims.length === 0 && mayBeNamesake(known.fields, fields));
  const possible = named.filter((known) => !(isSourceUid(fields.uid) && isSourceUid(known.fields.uid)));
  return possible.find(hasItAll) ?? (possible.length === 1 ? possible[0] : undefined);
}

/** Ids are matched for the whole file first, so that a lookalike cannot take a record from its owner. */
async function match(people: Person[], stored: AsyncIterable<Connection>): Promise<Map<Person, Known>> {
  const [byUid, index, pacer] = [new Map<string, Known>(), new ContactIndex<Known>(), new Pacer()];
  for await (const fields of stored) {
    const known = { fields, claims: [] };
    byUid.set(fields.id, known);
    if (fields.uid !== null && !byUid.has(fields.uid)) byUid.set(fields.uid, known);
    index.add(known);
  }
  const matches = new Map<Person, Known>();
  for (const byId of [true, false]) {
    for (const person of people) {
      if (pacer.due) await pacer.rest();
      const known = matches.has(person) ? undefined : byId ? byUid.get(person.fields.uid) : lookalike(person, index);
      if (!known) continue;
      // A uid made from the content shows that the file has nothing new, so the user's edits since then stand.
      const authority = !byId ? 'facts' : isSourceUid(person.fields.uid) ? 'name' : 'nothing';
      known.claims.push({ person, authority: known.claims.length > 0 ? 'nothing' : authority });
      matches.set(person, known);
    }
  }
  return matches;
}

export async function importContacts(
  contacts: AsyncIterable<Contact>,
  connections: Connections,
  userId: UserId,
  report: Report,
): Promise<void> {
  const people = await distinctPeople(contacts, report);
  const matches = await match(
    people,
    everyRecord((page) => connections.list(userId, page)),
  );
  const [batch, pacer] = [new WriteBatch(report), new Pacer()];
  for (const person of people) {
    if (pacer.due) await pacer.rest();
    const { line, fields } = person;
    const known = matches.get(person);
    if (!known) {
      report.count(line, 'created', { ...fields });
      await batch.add(line, () => connections.create(userId, fields, originOf(fields.uid)));
      continue;
    }
    const changes = known.claims[0]?.person === person ? changesTo(known.fields, known.claims) : {};
    const changed = Object.keys(changes).length > 0;
    report.count(line, changed ? 'updated' : 'unchanged', { ...known.fields, ...changes });
    if (!changed) continue;
    // The user may have edited the record while a large file was being read.
    const { id } = known.fields;
    await batch.add(line, async () =>
      connections.update(userId, id, changesTo(await connections.get(userId, id), known.claims)),
    );
  }
  await batch.flush();
}
