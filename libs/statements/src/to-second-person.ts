import { VERB } from './words/verbs';
import { within } from './words/word-list';

const SWAPS = new Map(
  Object.entries({
    i: 'you',
    im: "you're",
    "i'm": "you're",
    ive: "you've",
    "i've": "you've",
    "i'd": "you'd",
    "i'll": "you'll",
    me: 'you',
    my: 'your',
    mine: 'yours',
    myself: 'yourself',
    we: 'you',
    "we're": "you're",
    "we've": "you've",
    "we'll": "you'll",
    "we'd": "you'd",
    us: 'you',
    our: 'your',
    ours: 'yours',
    ourselves: 'yourselves',
  }),
);
const FIRST_PERSON =
  /(?<![\p{L}\p{N}'’@./-])(?:i(?:['’]?(?:m|ve)|['’](?:d|ll))?|me|my|mine|myself|we(?:['’](?:[rv]e|ll|d))?|us|ours?|ourselves)(?![\p{L}\p{N}'’@/-]|\.\p{L})/giu;
const VERB_OF_I =
  /\b(I,? (?:(?:\w+ly|also|still|now|just|never|always|too|no longer),? )?|(?:and|but) )(am|was(?=n['’]t\b|\b))/gi;
/** After one of these, "and was" may go on about someone else. */
const OTHER_SUBJECT = /\b(?:that|who|which|he|she|is|has)\b/i;
const NUMERAL_FOLLOWS = /\b(?:War|Part|[Tt]ype|[Vv]itamin|Elizabeth|Charles) $/;
/** "I", "me" and "my" are words of other languages too, so it takes a second sign of English. */
const ENGLISH = within(
  `${VERB}|the|and|of|with|for|at|my|our|I['’]?(?:m|ve|d|ll)|we['’]\\w+|\\w+n['’]t|(?<=^(?:I|we) )\\w+ed`,
);
const FOREIGN = within('ich|und|ist|jag|och|jeg|og|que|el|los|je|est|les|sono|che|het|een|się|jest|mon|mes');

function withSecondPersonVerbs(fact: string): string {
  return fact.replace(VERB_OF_I, (all: string, before: string, verb: string, at: number) => {
    const present = /^am$/i.test(verb);
    const continues = /^i\b/i.test(fact) && (present || !OTHER_SUBJECT.test(fact.slice(0, at)));
    return /^i\b/i.test(before) || continues ? before + (present ? 'are' : 'were') : all;
  });
}

/** "I am allergic to nuts" as the assistant says it back: "You are allergic to nuts". Other languages stay as they are. */
export function toSecondPerson(fact: string): string {
  const opensInEnglish = /^(?:I|[Mm]y|[Ww]e|[Oo]ur) /.test(fact) && (ENGLISH.test(fact) || !FOREIGN.test(fact));
  if (!opensInEnglish && (FOREIGN.test(fact) || !ENGLISH.test(fact))) return fact;
  const shouted = fact === fact.toUpperCase();
  return withSecondPersonVerbs(fact).replace(FIRST_PERSON, (word: string, at: number, text: string) => {
    const before = text.slice(Math.max(0, at - 24), at);
    const opens = at === 0 || /[.!?] $/.test(before);
    // A capital in mid-sentence marks a title or an abbreviation: "The Last of Us", "the US", "World War I".
    const titled = !opens && (word === 'I' ? NUMERAL_FOLLOWS.test(before) : !shouted && /^[MWUO]/.test(word));
    const noun = /^(?:us|mine)$/i.test(word) && /\b(?:the|a|coal|gold) $/i.test(before);
    const swapped = titled || noun ? undefined : SWAPS.get(word.toLowerCase().replace('’', "'"));
    if (swapped === undefined) return word;
    return opens ? swapped.charAt(0).toUpperCase() + swapped.slice(1) : swapped;
  });
}
