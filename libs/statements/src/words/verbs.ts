import { anyOf, listOf } from './word-list';

const ACTIVITIES = `attend, bake, bike, box, call, climb, code, commute, cook, crochet, cycle, dance, do, draw, drink, drive,
  eat, exercise, fast, fish, garden, get, go, have, hike, hit, jog, journal, knit, leave, lift, listen, make, meditate,
  meet, nap, paint, phone, play, practice, practise, pray, read, ride, row, run, sail, see, sew, shop, sing, skate, ski,
  skip, sleep, smoke, stay, start, stretch, study, surf, swim, take, teach, train, travel, vape, visit, volunteer, wake, walk,
  watch, work, write, finish, clean, coach, pick, drop, boulder, golf, batch, meal`;

const STATES = `adore, aim, avoid, be, belong, breed, collect, come, despise, detest, dislike, dream, enjoy, follow, grow,
  hate, hope, intend, keep, know, lead, learn, like, live, loathe, love, major, manage, own, plan, prefer, rent, reside,
  root, save, speak, suffer, support, try, use, want, wear, need, tend, turn`;

export const ACTIVITY = anyOf(ACTIVITIES);

const BASES = listOf(`${ACTIVITIES}, ${STATES}`);

/** Past forms that tell of a change, whose result holds now. */
export const CHANGE =
  anyOf(`moved, shifted, relocated, switched, changed, started, joined, quit, left, stopped, gave, sold, bought,
  got, adopted, rescued, turned, became, went, broke, split, divorced, married, retired, resigned, graduated, upgraded,
  traded, swapped, lost, died, passed, took, grew, settled, landed, accepted, dropped, finished, cancell?ed, ditched,
  outgrew, cut, began, decided, replaced, qualified, retrained, kicked, pulled, rehomed, gone, given, taken, ended, hired`);

export function thirdPersonOf(verb: string): string {
  if (verb === 'am') return 'is';
  if (verb === 'have') return 'has';
  if (!BASES.includes(verb)) return verb;
  return verb.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?<=ch|sh|x|o)$/, 'e') + 's';
}

const FIRST_PERSON = new Map([...BASES, 'am'].map((verb) => [thirdPersonOf(verb), verb])).set('are', 'am');

export function firstPersonOf(verb: string): string {
  return FIRST_PERSON.get(verb.toLowerCase()) ?? verb.toLowerCase();
}

/** From "running" to "run". */
export function baseOfGerund(word: string): string | undefined {
  const stem = /^(\w+)ing$/.exec(word.toLowerCase())?.[1];
  if (stem === undefined) return undefined;
  return stem === 'be' ? 'am' : [stem, `${stem}e`, stem.slice(0, -1)].find((verb) => BASES.includes(verb));
}

export const THIRD_PERSON_VERB = anyOf([...FIRST_PERSON.keys()].join(', '));
export const VERB = `(?:${anyOf(BASES.join(', '))}|${THIRD_PERSON_VERB}|${CHANGE}|am|was|were|used|cannot|can)`;

/** They add nothing to a fact, and are dropped from in front of its verb. */
export const ADVERB = anyOf(`actually, also, really, just, still, now, currently, absolutely, totally, truly, honestly,
  definitely, genuinely, recently, finally, officially, already, both, all, quite, very, much, super, so, seriously,
  strongly, strictly, simply, personally, fully, completely, happily, originally, freaking, fucking, bloody, generally, big(?= into), mostly, mainly,
  kinda, kind of, pretty, even, in fact, especially, particularly, right(?= off), proudly, sadly, unfortunately, since, indeed`);
