import type { Connections } from '@edgeai/people';
import type { UserId } from '@edgeai/schemas';
import { everyRecord } from '../every-record';
import { Pacer } from '../pacer';
import type { Report } from '../report';
import { originOf } from '../uid';
import { WriteBatch } from '../write-batch';
import type { Contact } from './contact';
import { distinctPeople } from './distinct-people';
import { changesTo, matchPeople } from './match-people';

export async function importContacts(
  contacts: AsyncIterable<Contact>,
  connections: Connections,
  userId: UserId,
  report: Report,
): Promise<void> {
  const people = await distinctPeople(contacts, report);
  const matches = await matchPeople(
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
    const changes = known.claims[0]?.person === person ? changesTo(known.stored, known.claims) : {};
    const changed = Object.keys(changes).length > 0;
    report.count(line, changed ? 'updated' : 'unchanged', { ...known.stored, ...changes });
    if (!changed) continue;
    // The user may have edited the record while a large file was being read.
    const { id } = known.stored;
    await batch.add(line, async () =>
      connections.update(userId, id, changesTo(await connections.get(userId, id), known.claims)),
    );
  }
  await batch.flush();
}
