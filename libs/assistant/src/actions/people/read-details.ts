import { type DateContext, readBirthday, readCadence } from '@edgeai/dates';
import type { ConnectionChanges } from '@edgeai/people';

export type Details = Omit<ConnectionChanges, 'id' | 'createdAt' | 'updatedAt' | 'uid' | 'lastContactAt'>;

const LEAD = String.raw`(?:,? (?:and|with|whose|her|his|their|the|an?|new|work|home|mobile|cell))*`;
const LINK = String.raw`(?: (?:address|number))?(?::| is now| is| to| as| of)?`;
const EMAIL = new RegExp(String.raw`(?:${LEAD},? e-?mail${LINK})?[ ,]*<?([^\s@,<]+@[^\s@,>]*[^\s@,>.])>?`, 'gi');
const PHONE = new RegExp(
  String.raw`(?:${LEAD},? (?:phone|number|mobile|cell|tel)${LINK})?[ ,]*(?<![\w/-])(\+?\(?\d[\d ().-]{5,20}\d)(?![\w/])`,
  'gi',
);
const BIRTHDAY = new RegExp(
  String.raw`${LEAD},? (?:birthday|bday|(?:was )?born|date of birth)(?! (?:party|dinner|lunch|drinks))${LINK}(?: on)?\b`,
  'i',
);
const NOTE = /(?:[,.;]|\band|\bwith(?: the)?) ?notes?: ?(.+)$/i;
/** "Johnson and Johnson" goes on, but "Acme and her number is…" does not. */
const COMPANY_NAME = String.raw`(?!my |work\b|\d+ ?[ap]m)((?:(?! (?:who|whose|that|which|where|named|called|about)\b)[^,;]){1,60}?)(?: now)?(?=$|[,;]| (?:and (?:s?he|they|is|has|her|his|their)\b|as |to my |in my ))`;
const COMPANY = new RegExp(
  String.raw`(?:${LEAD},? (?:company|employer)${LINK}|,? (?:(?:and|who|she|he|they|is|has|now|just|started)(?:'s)? )*(?:works? (?:now )?(?:at|for)|working (?:at|for)|joined|(?:got )?a (?:new )?job at|(?:from|at)(?! the | \S+'s\b))) ${COMPANY_NAME}`,
  'i',
);
const GROUPS = String.raw`(?:close |old |good |best )?friend|family|colleague|co-?worker|client|customer|neighbou?r|acquaintance|mentor|investor|classmate|relative|work`;
const CATEGORY = [
  /, my ([\p{L}-]+)(?= ?$| ?[,;])/iu,
  new RegExp(String.raw`${LEAD},? (?:category|group)${LINK} ([\p{L} -]+?)(?=$|[,;])`, 'iu'),
  /,? (?:in|into|to|under) (?:the |my )?([\p{L}-]+) (?:category|group)\b/iu,
  /,? as (?:an? |my )?(?!(?:a |new )*(?:contact|connection)\b)([\p{L}-]+(?: friend)?)(?: contact| connection)?(?=$|[,;])/iu,
  new RegExp(
    String.raw`(?:(?:,| is| she's| he's| who is)(?: now)?(?: an?| my)?| to my| under|(?<=^\w+) my) (${GROUPS})s?(?: contacts| list| now)?\b`,
    'i',
  ),
];

/** Takes a connection's fields out of a sentence. `rest` is what is left, which should be the name. */
export function readDetails(
  sentence: string,
  context: DateContext,
): { details: Details; rest: string; question?: string } {
  const details: Details = {};
  // An address as it comes from dictation.
  let rest = sentence.replace(
    /(\S+)(?: at |@)([\w-]+(?: dot \w+)+)/gi,
    (_whole, user: string, host: string) => `${user}@${host.replace(/ dot /gi, '.')}`,
  );
  const take = (pattern: RegExp): string[] => {
    const found: string[] = [];
    rest = rest.replace(pattern, (_whole, value: string) => (found.push(value.trim()), ' '));
    rest = rest.replace(/\s+/g, ' ').replace(/[ ,;]+$/, '');
    return found;
  };

  const [notes] = take(NOTE);
  if (notes) details.notes = notes;
  const emails = take(EMAIL);
  if (emails.length > 0) details.emails = emails;

  // Before phone numbers, which a date in digits would pass for.
  const cue = BIRTHDAY.exec(rest);
  const birthday = cue && readBirthday(rest.slice(cue.index + cue[0].length), context);
  if (birthday?.status === 'unclear') return { details, rest, question: birthday.question };
  if (cue && birthday?.status === 'found') {
    details.birthday = birthday.value;
    rest = `${rest.slice(0, cue.index)} ${birthday.rest}`;
  }
  const phones = take(PHONE);
  if (phones.length > 0) details.phones = phones;
  // Before the cadence, which the Daily Mail would pass for.
  const [company] = /\bat least\b/i.test(rest) ? [] : take(COMPANY);
  if (company) details.company = company;
  const cadence = readCadence(rest);
  if (cadence.status === 'found') [details.cadenceDays, rest] = [cadence.value, cadence.rest];
  for (const pattern of CATEGORY) {
    const [category] = details.category === undefined ? take(pattern) : [];
    if (category) details.category = category.toLowerCase();
  }
  return { details, rest: rest.trim() };
}
