import { type MessageReading, readMessage } from '../read-message';
import { DESCRIPTION, RELATION } from '../words/relations';

const OPENS_WITH_PRONOUN = /^(?:\w+,? ){0,3}(?:s?he(?:['’]?s)?|his|her) /i;
const SUBJECT = new RegExp(`^My (?:${DESCRIPTION} )?${RELATION}(?: \\p{Lu}\\p{L}+)?(?= |'s)`, 'u');

/** Reads "he's moved to Derby" as being about the one person whom the message before told of. */
export function aboutSamePerson(message: string, previous: string): MessageReading | undefined {
  // The answer to a question may have brought up someone else.
  if (!OPENS_WITH_PRONOUN.test(message.slice(0, 60)) || previous.includes('?')) return undefined;
  const { statements } = readMessage(previous);
  const subject = SUBJECT.exec(statements.at(-1)?.fact ?? '')?.[0];
  if (subject === undefined || statements.some(({ quote }) => quote !== statements[0]?.quote)) return undefined;

  const prefix = `${subject}. `;
  const reading = readMessage(prefix + message);
  const inMessage = <Found extends { quote: string }>(found: Found[]): Found[] =>
    found
      .map((one) => ({ ...one, quote: one.quote.replace(prefix, '') }))
      .filter(({ quote }) => message.includes(quote));
  return { ...reading, statements: inMessage(reading.statements), retractions: inMessage(reading.retractions) };
}
