import { within } from '../words/word-list';

const READ_CHARACTERS = 400;
const BEGINS = within(
  "role-? ?play(?:ing)?|(?:let'?s|let us) (?:pretend|play a game)|^pretend|^act as (?:my|an?|the) (?:\\w+ )?(?:interviewer|customer|client|examiner|character|narrator)|stay in character|you(?:'re| are) (?:the|my) (?:dungeon|game) master|mock interview|two truths and a lie|(?:translate|correct|proofread) (?:everything|whatever|each|every|what I (?:say|type|write|send))",
);
const ENDS = within(
  '(?:stop|end|enough|done with|quit)(?: of)?(?: the| this)? (?:role-? ?play(?:ing)?|pretending|game|translating)|out of character|ooc|in real life|irl|back to reality|for real|seriously',
);

const ANNOUNCES = within("I(?:'ll| will|'m going to| am going to) (?:paste|forward)|(?:my|the) next message");

/** Whether the last of these messages speaks in a voice that they set up: a role, practice sentences or pasted text. */
export function inAnotherVoice(messages: readonly string[]): boolean {
  const starts = messages.map((message) => message.slice(0, READ_CHARACTERS).replaceAll('’', "'"));
  if (ANNOUNCES.test(starts.at(-2) ?? '')) return true;
  const turn = starts.findLast((start) => BEGINS.test(start) || ENDS.test(start));
  return turn !== undefined && !ENDS.test(turn);
}
