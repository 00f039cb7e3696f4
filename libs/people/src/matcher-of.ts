import { fold } from '@edgeai/schemas';
import type { ConnectionFields } from './connection';

const PHONE = /^\+?[\d\s()./-]+$/;
const PHONE_DIGITS = 3;

function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}

/** For a search as it is typed: any part of a word counts, and a phone number may be spaced in any way. */
export function matcherOf(query: string): (connection: ConnectionFields) => boolean {
  const words = fold(query).split(/[\s,]+/);
  const digits = PHONE.test(query.trim()) ? digitsOf(query) : '';
  return ({ name, company, category, notes, emails, phones }) => {
    if (digits.length >= PHONE_DIGITS && phones.some((phone) => digitsOf(phone).includes(digits))) return true;
    const text = fold([name, company, category, notes, ...emails, ...phones].join(' '));
    return words.every((word) => text.includes(word));
  };
}
