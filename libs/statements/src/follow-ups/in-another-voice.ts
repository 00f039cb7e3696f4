import { opensText } from '../text/own-sentences';
import { plainWords } from '../text/tokens';
import { NOT_REAL, PROMISES_TEXT } from '../words/texts';
import { within } from '../words/word-list';

const READ_CHARACTERS = 400;
const BEGINS = within(
  "role-? ?play(?:ing)?|(?:let'?s|let us) (?:pretend|(?:play|do) an? (?:\\w+ ){0,2}(?:game|scene|improv)|improvise|act out)|I(?:'ll| will) (?:be|play) (?:the|an? (?:made-up|fictional|pretend)) (?!one\\b|first|last|judge of)\\w+|I(?:'ll| will) play an?|(?:act as|you(?:'re| are)) an? .{1,40}(?:so I can|I want to|to help me) practi[cs]e|my character(?:'s name)? is|^pretend|^act as (?:my|an?|the) (?:\\w+ )?(?:interviewer|customer|client|examiner|character|narrator)|you(?:'ll| will| can)? (?:be|play) (?:an?|the|my) .{1,60}I(?:'ll| will|'m| am)|I(?:'ll| will) (?:be|play) (?:an?|the) .{1,60}you(?:'ll|'re| will| can)?(?: be| play| are)? (?:an?|the|my)|you(?:'re| are) (?:an?|the) [\\w -]{1,30},? and I(?:'m| am) (?:an?|the)|stay in character|you(?:'re| are) (?:the|my) (?:dungeon|game) master|mock interview|two truths and a lie|(?:translate|correct|proofread) (?:everything|whatever|each|every|what I (?:say|type|write|send))",
);
const INVENTS = within(
  `${NOT_REAL}|(?:do|try|play|some) improv|(?:everything|whatever|anything|what) I (?:say|type|write|send|tell you) (?:\\w+ ){0,4}(?:made[ -]up|fiction\\w*|invented|not (?:real|true))|I(?:'ll| will|'m going to| am going to) (?:make up|invent|pretend|speak as|answer as|write as)|(?:practice|example|sample|made[ -]up) sentences`,
);
const PROMISES = within(PROMISES_TEXT);
/** A message with a colon, a quotation or a third sentence holds its text already. */
const HOLDS_NO_TEXT = /^[^:"“\n.?!]{1,120}(?:[.?!] [^:"“\n.?!]{1,40})?[:.?!]?$/;
const ENDS = within(
  '(?:stop|end|enough|done with|quit)(?: of)?(?: the| this)? (?:role-? ?play(?:ing)?|pretending|game|translating)|out of character|ooc|in real life|irl|back to reality|for real|seriously',
);

const ANNOUNCES = within("I(?:'ll| will|'m going to| am going to) (?:paste|forward)|(?:my|the) next message");

/** An order to work on a text that it does not hold, which must then come next. */
const AWAITS_TEXT =
  /^(?:\w+,? ){0,3}(?:proofread|translate|rewrite|rephrase|summari[sz]e|edit|polish|check|correct) (?:this|these|the following)\b[^:"“\n.?!]{0,60}[:.?!]?$/i;

/** Whether the last of these messages speaks in a voice that they set up: a role, practice sentences or pasted text. */
export function inAnotherVoice(messages: readonly string[]): boolean {
  const starts = messages.map((message) => message.slice(0, READ_CHARACTERS).replaceAll('’', "'"));
  const previous = starts.at(-2) ?? '';
  if (ANNOUNCES.test(previous) || AWAITS_TEXT.test(previous) || opensText(previous.trimEnd())) return true;
  if (HOLDS_NO_TEXT.test(previous) && PROMISES.test(plainWords(previous))) return true;
  const turn = starts.findLast((start) => BEGINS.test(start) || INVENTS.test(start) || ENDS.test(start));
  return turn !== undefined && !ENDS.test(turn);
}
