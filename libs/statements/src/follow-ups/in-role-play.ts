import { within } from '../words/word-list';

const READ_CHARACTERS = 400;
const BEGINS = within(
  "role-? ?play(?:ing)?|(?:let'?s|let us) (?:pretend|play a game)|^pretend|^act as (?:my|an?|the) (?:\\w+ )?(?:interviewer|customer|client|examiner|character|narrator)|stay in character|you(?:'re| are) (?:the|my) (?:dungeon|game) master|mock interview",
);
const ENDS = within(
  '(?:stop|end|enough|done with|quit)(?: of)?(?: the| this)? (?:role-? ?play(?:ing)?|pretending|game)|out of character|ooc|in real life|irl|back to reality|for real|seriously',
);

/** Whether the last of these messages falls within a game of pretend that one of them began. */
export function inRolePlay(messages: readonly string[]): boolean {
  const turn = messages
    .map((message) => message.slice(0, READ_CHARACTERS).replaceAll('’', "'"))
    .findLast((start) => BEGINS.test(start) || ENDS.test(start));
  return turn !== undefined && !ENDS.test(turn);
}
