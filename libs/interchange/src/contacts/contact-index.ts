import type { ContactFields } from './contact';
import { birthdaysDiffer, emailKey, isNameless, nameKey, namesAgree, phoneKey } from './likeness';

/** A switchboard or a common name may be shared by thousands. Keeping a few makes every look-up constant in time. */
const MAX_PER_KEY = 8;

/** Finds the entries that may be the same person as a contact. */
export class ContactIndex<Entry extends { fields: ContactFields }> {
  private readonly entries = new Map<string, Entry[]>();

  add(entry: Entry, fields = entry.fields): void {
    const name = nameKey(fields.name);
    const keys = [
      ...this.keys('@', fields.emails.map(emailKey), name),
      ...this.keys('#', fields.phones.map(phoneKey), name),
    ];
    for (const key of [...keys, name]) {
      const known = this.entries.get(key);
      if (!known) this.entries.set(key, [entry]);
      else if (known.length < MAX_PER_KEY && !known.includes(entry)) known.push(entry);
    }
  }

  /** Those that share an email address or a phone number, under a name that agrees. The likeliest come first. */
  sharing(fields: ContactFields): Entry[] {
    const name = nameKey(fields.name);
    const byEmail = this.find(this.keys('@', fields.emails.map(emailKey), name));
    const byPhone = this.find(this.keys('#', fields.phones.map(phoneKey), name));
    // A household or an office shares a number, so there the names must be the same and not only agree.
    const isSame = ({ fields: other }: Entry): boolean =>
      !birthdaysDiffer(other, fields) && (isNameless(other) || isNameless(fields) || nameKey(other.name) === name);
    const found = new Set([...byEmail, ...byPhone.filter(isSame)]);
    return [...found].filter((entry) => namesAgree(entry.fields, fields));
  }

  named({ name }: ContactFields): Entry[] {
    const key = nameKey(name);
    // An entry that was renamed is still filed under its old name too.
    return this.find([key]).filter(({ fields }) => nameKey(fields.name) === key);
  }

  private keys(kind: string, values: string[], name: string): string[] {
    return [...values.map((value) => `${kind}${value}\n${name}`), ...values.map((value) => kind + value)];
  }

  private find(keys: string[]): Entry[] {
    return keys.flatMap((key) => this.entries.get(key) ?? []);
  }
}
