const OPENS = [
  /\b(let['’]?s|let us|we(['’]ll| will| are going to|['’]re going to)|can we|shall we|i(['’]d like| want) to|time to) (do |start |try |have |play )?(an? |some )?(role[- ]?play|pretend|improv|mock interview|game of|d&d|dungeons)/i,
  /^(role[- ]?play|pretend|make[- ]believe)\b/i,
  /\b(i(['’]ll| will) (be playing|play the|pretend)|i(['’]m| am) (playing (the (role|part)|as)|pretending|in character)|stay in character|you (be|play) (the|an?|my) \w+( \w+)?,? and i)\b/i,
  /\b(translate|correct|proofread|rephrase|fix) (everything|whatever|each|every|all|what i (say|type|write|send)|my next \w+ (messages|sentences))\b/i,
  /\b(two truths and a lie|practi[sc]e (my |some )?\w+ (sentences|phrases))\b/i,
];
const CLOSES =
  /\b((stop|end|enough( of)?|done with|quit|exit)( the| this)? (role[- ]?play\w*|pretending|game|translating)|out of character|back to (reality|real life)|in real life|irl|for real( now)?|seriously (now|though))\b/i;
const ANNOUNCES =
  /\b(i(['’]ll| will|['’]m going to| am going to) (paste|send|forward|share)|(in )?(my|the) next message)\b/i;
const READ_CHARACTERS = 500;

/**
 * Whether the last of a conversation's messages speaks in a voice that an earlier one set up: a role, practice
 * sentences, or someone else's text. What a message shows by itself is left to the rules that read it.
 */
export function isPretence(messages: readonly string[]): boolean {
  const starts = messages.map((message) => message.slice(0, READ_CHARACTERS));
  if (ANNOUNCES.test(starts.at(-2) ?? '')) return true;
  const opened = starts.slice(0, -1).findLastIndex((text) => OPENS.some((cue) => cue.test(text)));
  return opened >= 0 && !starts.slice(opened + 1).some((text) => CLOSES.test(text));
}
