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
    us: 'you',
    our: 'your',
    ours: 'yours',
    ourselves: 'yourselves',
  }),
);
const FIRST_PERSON =
  /(?<![\p{L}\p{N}'’@./-])(?:i(?:['’]?(?:m|ve)|['’](?:d|ll))?|me|my|mine|myself|we(?:['’][rv]e)?|us|ours?|ourselves)(?![\p{L}\p{N}'’@/-]|\.\p{L})/giu;
const VERB_OF_I = /\b(I (?:\w+ly |also |still |now |just |never |always )?|(?:and|but) )(am|was(?=n['’]t\b|\b))/gi;

/** "I am allergic to nuts" as the assistant says it back: "You are allergic to nuts". */
export function toSecondPerson(fact: string): string {
  const aboutSelf = /^i\b/i.test(fact);
  return fact
    .replace(VERB_OF_I, (all: string, before: string, verb: string) =>
      /^i /i.test(before) || aboutSelf ? before + (/^am$/i.test(verb) ? 'are' : 'were') : all,
    )
    .replace(FIRST_PERSON, (word: string, at: number, text: string) => {
      const before = text.slice(Math.max(0, at - 24), at);
      const opens = at === 0 || /[.!?] $/.test(before);
      // A capital in mid-sentence marks a title or an abbreviation: "The Last of Us", "the US", "World War I".
      const titled =
        !opens && (word === 'I' ? /\b(?:War|Part|[Tt]ype|Elizabeth|Charles) $/.test(before) : /^[MWUO]/.test(word));
      const noun = /^(?:us|mine)$/i.test(word) && /\b(?:the|a|coal|gold) $/i.test(before);
      const swapped = titled || noun ? undefined : SWAPS.get(word.toLowerCase().replace('’', "'"));
      if (swapped === undefined) return word;
      return opens ? swapped.charAt(0).toUpperCase() + swapped.slice(1) : swapped;
    });
}
