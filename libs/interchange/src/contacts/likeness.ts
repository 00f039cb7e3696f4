import { fold, wordsOf } from '@edgeai/schemas';
import type { ContactFields } from './contact';

/** Enough to tell numbers apart, and few enough to pass over country and trunk prefixes. */
const PHONE_DIGITS = 9;

export function emailKey(email: string): string {
  return email.toLowerCase();
}

export function phoneKey(phone: string): string {
  return phone.normalize('NFKC').replace(/\D/g, '').slice(-PHONE_DIGITS) || phone;
}

/** The same for "Doe, Jane" and "Jane Doe". */
export function nameKey(name: string): string {
  return wordsOf(name).sort().join(' ') || name;
}

/** Whether the name only stands in for a missing one. */
export function isNameless({ name, emails, phones }: ContactFields): boolean {
  return emails.includes(name) || phones.includes(name);
}

/** A couple may share an address and colleagues a number, so one name must also be part of the other. */
export function namesAgree(one: ContactFields, other: ContactFields): boolean {
  if (one.name === other.name || isNameless(one) || isNameless(other)) return true;
  const [words, otherWords] = [nameKey(one.name).split(' '), nameKey(other.name).split(' ')];
  const within = (part: string[], whole: string[]): boolean => part.every((word) => whole.includes(word));
  return within(words, otherWords) || within(otherWords, words);
}

export function birthdaysDiffer({ birthday: one }: ContactFields, { birthday: other }: ContactFields): boolean {
  return (
    one !== null && other !== null && !one.endsWith(other.replace(/^-/, '')) && !other.endsWith(one.replace(/^-/, ''))
  );
}

/** Whether a name alone may join two records: only when one has no address or number, and nothing speaks against it. */
export function mayBeNamesake(one: ContactFields, other: ContactFields): boolean {
  const reachable = ({ emails, phones }: ContactFields): boolean => emails.length + phones.length > 0;
  const companiesDiffer = one.company && other.company && fold(one.company) !== fold(other.company);
  return !(reachable(one) && reachable(other)) && !companiesDiffer && !birthdaysDiffer(one, other);
}
