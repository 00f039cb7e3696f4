import { counted, joined } from '../../wording/lists';
import { birthdayText } from '../../wording/times';
import type { Details } from './read-details';

/** The fields in words, so that the user sees how their sentence was read. */
export function detailsText({
  name,
  emails,
  phones,
  company,
  category,
  birthday,
  cadenceDays,
  notes,
}: Details): string {
  const parts = [
    name && `name ${name}`,
    emails?.length && `email ${joined(emails)}`,
    phones?.length && `phone ${joined(phones)}`,
    company && `company ${company}`,
    category && `category ${category}`,
    birthday && `birthday ${birthdayText(birthday)}`,
    cadenceDays && `in touch every ${counted(cadenceDays, 'day')}`,
    notes && `note "${notes}"`,
  ];
  return parts.filter(Boolean).join(', ');
}
