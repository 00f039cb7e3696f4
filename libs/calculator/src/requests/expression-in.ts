import { withoutCourtesies } from '../without-courtesies';

const LEADS = [
  /^(?:what(?: is|'?s| are| does| do you get if you| do| would)?|how much (?:is|are)|calculate|compute|evaluate|solve|work out|find):? /i,
  /^(?:the )?(?:answer|result|value|solution) (?:to|of|for) /i,
  /^(?:how (?:do|can|would) (?:i|you)|how to) /i,
  /^(?:convert|change|(?:the )?conversion (?:from|of|for)) /i,
  /^the sum of (?=.+ (?:plus|\+) )(?!.* and )/i,
];
const LONGEST_PHRASING = 200;
const TAIL = /(?: ?=| equals?| equal to| is| make)(?: what)?$/i;

/** Questions that name the wanted unit first, or say a percentage in words. */
const REPHRASINGS: [RegExp, string][] = [
  [
    /^how many ([a-z ]{1,30}?) (?:(?:are|is) )?(?:there )?(?:are in|in|is|are|makes?(?: up)?|equals?|per|to) (.+)$/i,
    '$2 into $1',
  ],
  [/^(.+) (?:is equal to|is|are|equals) how many ([a-z ]{1,30})$/i, '$1 into $2'],
  [/^(.+) be in (.+)$/i, '$1 into $2'],
  [/^(?:the )?conversion between (.+) and (.+)$/i, '$1 into $2'],
  [/^(.+) is what percent(?:age)? of (.+)$/i, '($1) / ($2) into %'],
  [/^(.+) as a percent(?:age)? of (.+)$/i, '($1) / ($2) into %'],
  [/^percent(?:age)? of (.+) is (.+)$/i, '($2) / ($1) into %'],
  [/^percent(?:age)? is (.+?) (?:out )?of (.+)$/i, '($1) / ($2) into %'],
  [/^(?:the )?percent(?:age)? (?:change|increase) from (.+) to (.+)$/i, '(($2) - ($1)) / ($1) into %'],
  [/^(?:the )?percent(?:age)? decrease from (.+) to (.+)$/i, '(($1) - ($2)) / ($1) into %'],
  [/^how many times (?:does|can) (.+) go into (.+)$/i, '($2) / ($1)'],
  [/^(?:the )?remainder (?:of|when) (.+?) (?:is )?divided by (.+)$/i, '($1) mod ($2)'],
  [/^round (.+) to (\d+) (?:decimal places?|decimals?|places?)$/i, 'round($1, $2)'],
  [/^(?:the )?log base (\S+) of (.+)$/i, 'log($2, $1)'],
];

export interface Asked {
  expression: string;
  /** Whether words such as "what is" or "calculate" came with it. */
  isQuestion: boolean;
  isRephrased: boolean;
}

/** Takes the question away from around an expression. */
export function expressionIn(request: string): Asked {
  const text = withoutCourtesies(request);
  const bare = LEADS.reduce((rest, lead) => rest.replace(lead, ''), text).replace(TAIL, '');
  // These patterns backtrack, and the phrasings that they stand for are short.
  const rephrasing = bare.length > LONGEST_PHRASING ? undefined : REPHRASINGS.find(([pattern]) => pattern.test(bare));
  return {
    expression: rephrasing ? bare.replace(...rephrasing) : bare,
    isQuestion: bare !== text || rephrasing !== undefined,
    isRephrased: rephrasing !== undefined,
  };
}
