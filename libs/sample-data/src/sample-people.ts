import type { NewConnection } from '@edgeai/people';
import type { DateTime } from 'luxon';

/** Fictional and model-written, as is all sample data. Addresses and numbers are of ranges reserved for examples. */
export function samplePeople(today: DateTime<true>): NewConnection[] {
  const ago = (days: number): string => today.minus({ days }).set({ hour: 18 }).toISO();
  const birthdayIn = (days: number, age?: number): string => {
    const day = today.plus({ days });
    return age === undefined ? day.toFormat('--MM-dd') : day.minus({ years: age }).toISODate();
  };
  const person = (name: string, domain: string, line: number, rest: Omit<NewConnection, 'name'>): NewConnection => ({
    name,
    emails: [`${name.toLowerCase().replace(' ', '.')}@${domain}.example`],
    phones: [`+1 202 555 0${line}`],
    ...rest,
  });
  return [
    person('Maya Chen', 'acme', 143, {
      company: 'Acme',
      category: 'work',
      birthday: birthdayIn(3, 34),
      lastContactAt: ago(2),
      notes: 'Leads the design team. Vegetarian, and loves the ramen place on Mill Street.',
    }),
    person('Sam Okafor', 'mail', 117, {
      category: 'friend',
      birthday: birthdayIn(140, 36),
      lastContactAt: ago(74),
      cadenceDays: 30,
      notes: 'We shared a flat at university. Training for a marathon in the spring.',
    }),
    person('Anna Lindqvist', 'mail', 162, {
      category: 'family',
      birthday: birthdayIn(19, 31),
      lastContactAt: ago(5),
      cadenceDays: 14,
      notes: 'My sister. Would like a good pair of binoculars.',
    }),
    person('Priya Raman', 'northlight', 128, {
      company: 'Northlight Labs',
      category: 'mentor',
      lastContactAt: ago(131),
      cadenceDays: 90,
      notes: 'My first manager. Offered to read my conference talk.',
    }),
    person('Tomas Novak', 'acme', 151, {
      company: 'Acme',
      category: 'work',
      birthday: birthdayIn(205),
      lastContactAt: ago(9),
      notes: 'Runs the budget for the Harbour project.',
    }),
    person('Lucia Ferrari', 'mail', 174, {
      category: 'friend',
      birthday: birthdayIn(27),
      lastContactAt: ago(412),
      notes: 'Met on the coast path. Has a spare room in Trieste, and meant it.',
    }),
    person('Daniel Mensah', 'mail', 109, {
      category: 'friend',
      birthday: birthdayIn(88, 40),
      lastContactAt: ago(12),
      notes: 'Climbing partner. Still has my blue rope.',
    }),
    person('Yuki Tanaka', 'fieldnotes', 186, {
      company: 'Fieldnotes Press',
      category: 'work',
      lastContactAt: ago(203),
      notes: 'Editor. Asked for an essay on city birds.',
    }),
    person('Ingrid Lindqvist', 'mail', 135, {
      category: 'family',
      birthday: birthdayIn(260, 67),
      lastContactAt: ago(11),
      cadenceDays: 7,
      notes: 'Mum. Best reached in the morning.',
    }),
    person('Omar Haddad', 'riverside', 198, {
      company: 'Riverside Lettings',
      category: 'home',
      lastContactAt: ago(38),
      notes: 'Manages the flat on Alder Road.',
    }),
    person('Elena Petrova', 'northlight', 120, {
      company: 'Northlight Labs',
      category: 'work',
      notes: 'Spoke on accessible maps at the design meetup.',
    }),
  ];
}
