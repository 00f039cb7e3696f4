import { DomainError } from '@edgeai/errors';
import { labels } from '@edgeai/routing';
import { intentTypeSchema } from '@edgeai/schemas';
import { encipher } from './encipher';
import type { Corpus, Example } from './example';
import { Random } from '../random';
import type { Row } from './read-rows';
import { type Line, readSections } from './read-sections';
import { Slots } from './slots';
import { subtypesOfRow } from './subtypes-of-row';
import { vary } from './vary';

const ENGLISH_FILES = ['chitchat.txt', 'queries.txt', 'actions.txt', 'general.txt'];
const SEED = 1;

/** A section is a subtype, such as `[agenda]`, and may name the turn before: `[agenda after app_query]`. */
function exampleFrom({ section, text }: Line, slots: Slots): Example {
  const [name, previous] = section.split(' after ');
  const label = labels.find(({ subtype }) => subtype === name);
  if (!label) throw new DomainError('invalid_request', `[${section}] is not a subtype.`);
  return {
    ...slots.fill(text),
    intent: label.type,
    subtypes: [label.subtype],
    previous: intentTypeSchema.optional().parse(previous),
    template: text,
    source: 'own',
  };
}

/** Follow-ups are few, and the same words must be seen often after each intent for the intent to count. */
function variantsOf({ section, text }: Line): number {
  return (text.includes('{') ? 4 : 2) * (section.includes(' after ') ? 3 : 1);
}

/** The project's own model-labelled examples and the given rows, each with its variants. */
export function buildCorpus(rows: readonly Row[]): Corpus {
  const random = new Random(SEED);
  const slots = new Slots(random);
  const own = ENGLISH_FILES.flatMap(readSections).flatMap((line) => [
    exampleFrom(line, slots),
    ...Array.from({ length: variantsOf(line) }, () => vary(exampleFrom(line, slots), random)),
  ]);
  const given = rows.flatMap((row) => {
    const { text, intent, names, previous } = row;
    const example: Example = {
      text,
      intent,
      names,
      previous,
      subtypes: subtypesOfRow(row),
      template: text,
      source: 'file',
    };
    return [example, vary(example, random)];
  });
  const written = readSections('other-languages.txt').flatMap(({ text }) =>
    Array.from({ length: 12 }, () => ({ text: slots.fill(text).text, template: text, source: 'own' as const })),
  );
  // A word or two that nobody knows is more often a name or a term than another language.
  const enciphered = own
    .filter(({ text, source }) => source === 'own' && text.split(' ').length > 3)
    .map(({ text, template }) => ({ text: encipher(text, random), template, source: 'variant' as const }));
  return { english: [...own, ...given], otherLanguages: [...written, ...enciphered] };
}
