import { fold, isFunctionWord } from '@edgeai/schemas';
import { GIVEN_NAMES } from '../words/given-names';
import { FAITH, LANGUAGE, NATIONALITY } from '../words/languages';
import { OCCUPATION } from '../words/occupations';
import { CITY, NOT_A_PLACE, REGION } from '../words/places';
import { RELATION } from '../words/relations';
import { MONTH, NUMBER, WEEKDAY } from '../words/time';
import { ADVERB, VERB } from '../words/verbs';
import { anyOf, synonyms, whole, within } from '../words/word-list';
import { capitalised, hasCapital, standsAlone } from './phrases';

const EVERYDAY = whole(
  anyOf(`${NUMBER}, ${WEEKDAY}s?, ${ADVERB}, ${VERB}, not, no, yes, ok, okay, fine, good, great, bad, back, later, soon, maybe, sure,
    sorry, done, ready, here, home, away, out, off, over, down, late, early, busy, free, sick, ill, well, happy, sad, mad, angry,
    hungry, crazy, old, young, new, weird, stupid, dumb, silly, cute, nice, long, short, hard, easy, wrong, right, tired, bored,
    confused, lost, stuck, mud, legion, nobody, batman, superman, spiderman, god, groot, unknown, irrelevant, secret, private, common,
    rare, unusual, different, difficult, important, spelled, spelt, pronounced, called, named, after, before, first, last, next,
    asap, anytime, sometime, whenever, tomorrow, today, tonight, please, thanks, cab, taxi, uber, ambulance, names?, too, never, always,
    often, usually, dead, gone, best, worst, lazy, naive, paranoid, boring, amazing, awesome, biased, picky, cynical, curious, skeptical,
    old-fashioned, ishmael, daddy, master, missing, incorrect, blank, empty, everywhere, like, than, into, without, until, every, most`),
);
const NOT_A_NAME = whole(
  `${NATIONALITY}|${LANGUAGE}|${FAITH}|${OCCUPATION}|${RELATION}|vegan|vegetarian|single|married|diabetic`,
);
const TITLE = /^(?:dr|mr|mrs|ms|miss|mx|prof|professor|doctor|sir|lady|lord|captain|coach|auntie|aunt|uncle) (?=\S)/i;
const NAME_SHAPE = /^\p{L}[\p{L}\p{M}'-]*(?: \p{L}[\p{L}\p{M}'-]*){0,2}$/u;

/**
 * What vouches for a name. After "is called" any word will do. After "my sister" it takes a capital or a known name.
 */
export type Evidence = 'announced' | 'implied';

export function nameOf(phrase: string, evidence: Evidence): string | undefined {
  const bare = phrase.replace(TITLE, '');
  if (!NAME_SHAPE.test(bare) || bare.endsWith("'s")) return undefined;
  const words = bare.split(' ');
  const capitals = words.every((word) => hasCapital(word) || /^(?:de|van|von|da|al|bin)$/.test(word));
  const everyday = (word: string): boolean =>
    (isFunctionWord(fold(word)) || EVERYDAY.test(word)) &&
    !(capitals && /^(?:Hope|Skip|Drew|Lead|Young|Long|An|Do|Can)$/.test(word));
  if (words.some(everyday)) return undefined;
  const known = GIVEN_NAMES.has(fold(words[0] ?? '')) || bare !== phrase;
  if (evidence === 'implied') {
    if (NOT_A_NAME.test(bare) || !(capitals || (known && words.length <= 2))) return undefined;
    if (!known && /(?:[a-z]{3}ing|[a-z]{3}(?<!fr|ldr|[ah]m)ed|ful|less|ous|[A-Z]{2})$/.test(bare)) return undefined;
  }
  return capitalised(phrase);
}

const KNOWN_PLACE = whole(
  `(?:the )?(?:(?:north|south|east|west|central)(?:ern)? |downtown |rural |upstate )?(?:${CITY}|${REGION})`,
);
const KNOWN_REGION = whole(`(?:the )?${REGION}`);
const CITY_AND_REGION = whole(`(${CITY}) ${REGION}`);
const UNREAL = within(NOT_A_PLACE);
const SHORT_FORMS = synonyms(
  'new york: nyc, new york city; los angeles: la; san francisco: sf; usa: us, states, united states',
);
const CALENDAR = whole(`${MONTH}|\\d+.*`);
const PARTICLE = /^(?:the|of|de|del|da|do|upon|on|am|la|new|old|long|south|north)$/i;

export function isKnownPlace(phrase: string): boolean {
  return KNOWN_PLACE.test(phrase);
}

/** A town, with its country or state if that follows. The value is the town alone. */
export function placeOf(phrase: string): { shown: string; value: string } | undefined {
  const [town = '', region = '', ...more] = phrase.split(/, | in (?=\S+$)/);
  if (
    more.length > 0 ||
    (region !== '' && !KNOWN_REGION.test(region) && !isKnownPlace(region) && !/^[A-Z]{2}$/.test(region))
  )
    return undefined;
  if (!isKnownPlace(town)) {
    const words = town.split(' ');
    const ordinary = (word: string, index: number): boolean =>
      (isFunctionWord(fold(word)) || EVERYDAY.test(word)) && !(PARTICLE.test(word) && index < words.length - 1);
    if (!standsAlone(town, 4) || words.some(ordinary) || CALENDAR.test(town)) return undefined;
    if (UNREAL.test(town) && !(words.length > 1 && words.every(hasCapital) && !/^(?:middle|la|planet|vs) /i.test(town)))
      return undefined;
    if (!hasCapital(town) && (words.length > 3 || /^the |(?:[a-z]{4}ing|ness|tion|ment|ful|less)\b/i.test(town)))
      return undefined;
    if (hasCapital(town) && !hasCapital(words.at(-1) ?? '') && !/ area$/.test(town)) return undefined;
  }
  const shown = capitalised(region === '' ? town : `${town}, ${region}`).replace(
    /\b(?:Uk|Usa?|Nyc|La|Sf|Uae|Nz|Dc)$/,
    (short) => short.toUpperCase(),
  );
  const value = fold(town)
    .replace(/^the /, '')
    .replace(/^.+ .+$/, (name) => CITY_AND_REGION.exec(name)?.[1] ?? name);
  return { shown, value: SHORT_FORMS.get(value) ?? value };
}
