import { type Contact, contactOf, isUserGroup, type RawContact } from '../contacts/contact';
import type { DateOrder } from '../import-options';
import { PRODUCT_ID } from '../lines/product-id';
import { type Component, readComponents } from '../lines/read-components';
import { partsOf, textOf, unescaped } from '../lines/text-value';
import { badRecord, type Report } from '../report';
import { cardDetails } from './card-details';

function texts(card: Component, name: string): string[] {
  return card.all(name).flatMap((property) => textOf(property) ?? []);
}

function assembledName(card: Component): string | undefined {
  const [family, given, middle, prefix, suffix] = partsOf(card.first('N')?.value ?? '', ';');
  const words = [prefix, given, middle, family, suffix].flatMap((part) => partsOf(part ?? '', ',')).map(unescaped);
  return words.filter(Boolean).join(' ') || undefined;
}

function birthdayOf(card: Component): string | undefined {
  const property = card.first('BDAY');
  const omitted = property?.parameters.get('X-APPLE-OMIT-YEAR');
  const text = textOf(property);
  return omitted && text?.startsWith(omitted) ? `-${text.slice(omitted.length)}` : text;
}

/** Our own cards hold one value in each property, with nothing to tidy. */
function ownFields(card: Component): RawContact {
  return {
    name: texts(card, 'FN')[0],
    uid: texts(card, 'UID')[0],
    company: texts(card, 'ORG')[0],
    birthday: birthdayOf(card),
    lastContactAt: texts(card, 'X-EDGEAI-LAST-CONTACT')[0],
    cadenceDays: texts(card, 'X-EDGEAI-CADENCE-DAYS')[0],
    emails: texts(card, 'EMAIL'),
    phones: texts(card, 'TEL'),
    categories: texts(card, 'CATEGORIES'),
    notes: [...texts(card, 'NOTE'), ...cardDetails(card)],
  };
}

function rawContact(card: Component): RawContact {
  if (/^group$/i.test(textOf(card.first('KIND') ?? card.first('X-ADDRESSBOOKSERVER-KIND')) ?? '')) {
    throw badRecord('The card is a group and not a person.');
  }
  const raw = ownFields(card);
  if (textOf(card.first('PRODID')) === PRODUCT_ID) return raw;
  const [[company, ...units] = [], ...others] = card
    .all('ORG')
    .map(({ value }) => partsOf(value, ';').map(unescaped).filter(Boolean));
  const bare = (values: string[]): string[] =>
    [...new Set(values.map((value) => value.replace(/^(mailto|tel):/i, '').trim()))].filter(Boolean);
  return {
    ...raw,
    name: raw.name ?? assembledName(card) ?? (company === undefined ? texts(card, 'NICKNAME')[0] : undefined),
    company,
    emails: bare(raw.emails),
    phones: bare(raw.phones),
    categories: card
      .all('CATEGORIES')
      .flatMap(({ value }) => partsOf(value, ',').map(unescaped))
      .filter(isUserGroup),
    notes: [
      ...raw.notes,
      ...(units.length > 0 ? [`Department: ${units.join(', ')}`] : []),
      ...others
        .filter(([name]) => name !== undefined && name !== company)
        .map((parts) => `Company: ${parts.join(', ')}`),
    ],
  };
}

export async function* readVcards(text: string, order: DateOrder | undefined, report: Report): AsyncGenerator<Contact> {
  for await (const card of readComponents(text, ['VCARD'], report)) {
    const contact = report.attempt(card.line, () => contactOf(rawContact(card), card.line, order, report));
    if (contact) yield contact;
  }
}
