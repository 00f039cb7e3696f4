import { anyOf, reworded, rewordings } from '../words/word-list';

/** Openings that nobody uses as an order, so that the missing subject can only be "I". */
const DIARY_STYLE =
  anyOf(String.raw`moved (?:back )?to, upped sticks, relocated to, turned \d+, got (?:married|engaged|divorced|promoted|laid off|fired|rid of|an? ),
  started (?:a new job|working|at|learning), quit (?:my|smoking|vaping|drinking|coffee), sold (?:my|the), switched (?:to|from|jobs|over), adopted an?,
  grew up in, broke up, split up, no longer, live in, work (?:at|as|in), cannot stand, have (?:two|three|\d)\s, left (?=\w+(?:$| (?:in|last) \w)), ditched, traded, swapped,
  upgraded (?:to|from|my), kicked the, gave up, given up, stopped \w+ing, changed my, gone (?:right )?off, (?:went|gone) (?:back to|veg), bought an?, joined, took up,
  do not .+ any ?more$, used to, (?:started|celebrated|cancelled|canceled|picked up|got|lost|bought|left) my, moved (?:in|into|up|down|over|out), hit the big, found a new, (?:went|gone) freelance`);

const PREDICATES = rewordings([
  [`((?:just |recently |finally )?${DIARY_STYLE}.*)`, '$1'],
  ['((?:severely )?allergic to .+|(?:based|living) in .+|originally from .+|training for .+)', 'am $1'],
  ['(lactose intolerant.*|retired|married with .+|\\d\\d years old.*)', 'am $1'],
  [
    '(not (?:really )?(?:a (?:big |huge )?fan of|into) .+|not .+ (?:any ?more|these days)|not (?:\\w+ly )?(?:vegan|vegetarian) now(?:,.*)?|working (?:at|for|as) .+ now)',
    'am $1',
  ],
  ['(born (?:and raised )?(?:in|on) .+)', 'was $1'],
  ['((?:big|huge|massive) fan of .+)', 'am a $1'],
  ['(?:you can |please |just |(?:everyone|people|(?:my )?friends|most people|they) )?calls? me (.+)', 'go by $1'],
  [
    '(?:(?:one|another) of my (?:\\w+ )?goals|(?:an?|one|another) (?:\\w+ )?(?:goal|dream|ambition|aim) of mine|another goal) is (.+)',
    "'s goal is $1",
  ],
  ["(?:the )?name(?:'s|s| is) (.+)", "'s name is $1"],
  [
    '((?:new )?(?:favou?rite|fave?) .+ is .+|home is .+|new (?:number|address|email|car|phone|boss|goal) is .+)',
    "'s $1",
  ],
]);

/** What a clause that leaves out "I" or "my" says of the user: "moved to Porto", "allergic to nuts". */
export function subjectlessPredicate(text: string): string | undefined {
  return reworded(text, PREDICATES);
}
