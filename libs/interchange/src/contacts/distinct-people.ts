import { mergedNotes } from '../notes';
import type { Report } from '../report';
import { contentUid, isSourceUid } from '../uid';
import type { Contact, ContactFields } from './contact';
import { ContactIndex } from './contact-index';
import { namesAgree } from './likeness';
import { mergedContact } from './merged-contact';

/** A person in the file, who always has a uid: the file's, or one made from their first entry. */
export interface Person extends Contact {
  fields: ContactFields & { uid: string };
}

function uidOfContent({ name, emails, phones, company, birthday, notes }: ContactFields): string {
  return contentUid([name, emails, phones, company, birthday, notes]);
}

/** Joins the entries of a file that are one person. It does not look at the store, so each import of it agrees. */
export async function distinctPeople(contacts: AsyncIterable<Contact>, report: Report): Promise<Person[]> {
  const people: Person[] = [];
  const byUid = new Map<string, Person>();
  const index = new ContactIndex<Person>();
  for await (const { line, fields } of contacts) {
    let uid = fields.uid ?? uidOfContent(fields);
    // Some programs give every card the same UID.
    const holder = byUid.get(uid);
    if (holder && !namesAgree(holder.fields, fields)) uid = uidOfContent(fields);
    let person =
      byUid.get(uid) ?? index.sharing(fields).find((other) => !(isSourceUid(uid) && isSourceUid(other.fields.uid)));
    if (person) {
      person.fields = {
        ...mergedContact(person.fields, fields, 'nothing'),
        uid: isSourceUid(uid) ? uid : person.fields.uid,
      };
      if (fields.company && fields.company !== person.fields.company) {
        person.fields.notes = mergedNotes(person.fields.notes, `Company: ${fields.company}`);
      }
      report.count(line, 'unchanged');
    } else people.push((person = { line, fields: { ...fields, uid } }));
    byUid.set(uid, person);
    index.add(person, fields);
  }
  return people;
}
