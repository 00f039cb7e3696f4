const CALENDAR = String.raw`(?:my |the )?(?:calendar|schedule|agenda|diary|reminders?|to-?do)(?: list)?`;
const DESTINATION = new RegExp(
  String.raw`[ ,]*\b(?:(?:and )?(?:add|put) (?:it|that|this) )?(?:to|on|in|into|onto) ${CALENDAR}\b`,
  'i',
);
const VERB = String.raw`(?:schedule|add|create|set up|setup|set|book|put|plan|make|arrange|organi[sz]e|pencil in|block(?: out| off)?|mark|save|enter|new|i need|i want|i'd like|give me)`;
const NAMING = String.raw`(?:called|named|titled|labell?ed|for|about|of|that|saying|to|:)`;

const PREAMBLE =
  /^(?:(?:let's|please|i'm going to|i am going to|i'm|i am|we're|make sure (?:to|you)|i (?:need|want|have|would like) to|i've got to|go ahead and) )+/i;
const AFTERTHOUGHT =
  /[ ,]+(?:(?:so |and )?(?:please )?remind me(?: (?:of|about) (?:it|that))?|(?:needs|has|is) to (?:be (?:added|put|scheduled)|go)|please|ok(?:ay)?)$/i;
const OPENINGS = [
  new RegExp(
    String.raw`^(?:${VERB} )?(?:me )?(?:(?:an?|new|recurring|repeating|calendar) )*(?:event|reminder|alert|alarm|entry|notification|time|something)\b(?: for me)? ?(?:${NAMING}(?![\p{L}]) ?)?(?:remind me (?:to|about|of) )?`,
    'iu',
  ),
  /^(?:(?:remind|notify|alert|tell|ping) me|(?:don'?t|do not) (?:let me )?forget|(?:to )?be reminded|remember|make sure i)\b,? ?(?:(?:to|about|of|that|for)\b ?)?/i,
  new RegExp(
    String.raw`^(?:${VERB}|i have|i've got|we have|there's|there is)\b:? ?(?:me |in )?(?:(?:an?|the|my|new|recurring|repeating) )*`,
    'i',
  ),
];
const PLACE = / at (?!home\b|work\b)((?:the )?[\p{L}\d][^,]*?)(?= with | about | to | for |,|$)/iu;
const SAYS_NOTHING =
  /^(it|this|that|something|me|one|(an? )?(event|reminder|date)|an? \w+ for me|(do )?(it|this|that|something))?$/i;

/** The title and place in what is left of a request once its date has been taken out. */
export function readTitle(
  rest: string,
  withPlace: boolean,
): { title: string | undefined; location: string | undefined } {
  let text = rest.replace(DESTINATION, '').trim().replace(PREAMBLE, '').replace(AFTERTHOUGHT, '');
  const quoted = /["“]([^"“”]+)["”]/.exec(text)?.[1] ?? /(?<=^| )'(.+)'(?= |$)/.exec(text)?.[1];
  // Only one opening is the command: in "remind me to book a table", the second verb is the title.
  text = text.replace(OPENINGS.find((opening) => opening.test(text)) ?? '', '');
  const location = withPlace ? PLACE.exec(text.replace(quoted ?? '', ''))?.[1] : undefined;
  if (location !== undefined) text = text.replace(` at ${location}`, '');
  const title = (quoted ?? text)
    .replace(/^(?:meeting|appointment) (?:called|named|titled) /i, '')
    .replace(/^[\s,:-]+|[\s,:-]+$/g, '')
    .replace(/ (?:for me|for|on|at|is)$/i, '')
    .replace(/^(?:about|for|that|(?:that )?i (?:need|have) to(?: remember to)?) /i, '')
    .replace(/^with /i, 'Meeting with ');
  return {
    title: SAYS_NOTHING.test(title) ? undefined : title.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase()),
    location,
  };
}
