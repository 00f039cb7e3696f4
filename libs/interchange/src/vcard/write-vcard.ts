import type { Connection } from '@edgeai/people';
import { folded } from '../lines/folded';
import { PRODUCT_ID } from '../lines/product-id';
import { textLine } from '../lines/text-value';

/** Phones show a card by its N. We keep names whole, so the last word has to do as the family name. */
function structuredName(name: string): string {
  const words = name
    .replace(/[\p{Cc}\\;,]/gu, ' ')
    .trim()
    .split(/\s+/);
  const family = words.length > 1 ? words.pop() : '';
  return `N:${family ?? ''};${words.join(' ')};;;`;
}

/** Version 4, the first that can write a birthday without a year. */
export function writeVcard(connection: Connection, uid: string): string {
  const { name, emails, phones, birthday, cadenceDays } = connection;
  return folded([
    'BEGIN:VCARD',
    'VERSION:4.0',
    `PRODID:${PRODUCT_ID}`,
    ...textLine('UID;VALUE=text', uid),
    ...textLine('FN', name),
    structuredName(name),
    ...emails.flatMap((email) => textLine('EMAIL', email)),
    ...phones.flatMap((phone) => textLine('TEL', phone)),
    ...textLine('ORG', connection.company),
    ...textLine('CATEGORIES', connection.category),
    ...textLine('BDAY', birthday && birthday.replace(/(?<=\d)-/g, '')),
    ...textLine('NOTE', connection.notes),
    ...textLine('X-EDGEAI-LAST-CONTACT', connection.lastContactAt),
    ...textLine('X-EDGEAI-CADENCE-DAYS', cadenceDays?.toString() ?? null),
    'END:VCARD',
  ]);
}
