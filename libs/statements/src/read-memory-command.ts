import { readMessage } from './read-message';
import { THIRD_PERSON_VERB } from './words/verbs';
import { anyOf, within } from './words/word-list';

export type MemoryCommand =
  { type: 'remember'; text: string } | { type: 'forget'; text: string } | { type: 'forget-all' };

const COURTESY = `(?:${anyOf(`please, pls, plz, hey, hi, ok, okay, oh, and, also, so, now, just, btw, fyi, actually, always, kindly, from now on,
  thanks, thank you, one more thing, by the way, never ?mind, sorry, wait,
  (?:can|could|would|will) (?:you|u), you (?:can|should|must), make sure (?:you|to), I(?:'?d| would) like you to, I (?:want|need) you to, go ahead and`)}[,.!:]? ){0,5}`;
const MEMORY = '(?:your |the )?memory';
const REMEMBER =
  anyOf(`remember, rember, remeber, remmember, (?:note|jot|write) down(?= that (?:I|my)\\b), memori[sz]e, (?:keep|bear) in mind, (?:don'?t|do not|never) forget, note(?= that| for|:), take note(?! of), (?:make|keep) a (?:mental )?note(?= that),
  (?:save|store|learn|hold on to) (?:(?:this|the) fact|this about me|this(?=:)), (?:save|store)(?= that (?:I|my|the)\\b), (?:add|commit|save|put)(?: this)? (?:to|in|into) ${MEMORY}, update your memory,
  for future reference, just so you remember, know for next time`);
const REMEMBERS = new RegExp(
  `^${COURTESY}${REMEMBER}(?: for (?:later|next time|the future|me)| about me)?(?: (?:this|that)(?: about me| for (?:later|me))?(?= ?[,:.!-]|$)| that| I told you(?: that)?)?(?:[\\s,:;.!–—-]+|$)`,
  'i',
);
const REMEMBERS_AFTER =
  /(?:[,.;!] |\s[-–—] )(?:(?:so|and|please) ){0,2}(?:remember(?: (?:that|this|it))?(?: for (?:later|next time))?|keep (?:that|this|it) in mind|(?:don'?t|do not) forget(?: (?:that|this|it))?)(?:,? please)?[.!]?$/i;
const NO_FACT =
  /^(?:to|when|how|what|where|who|why|which|whether|if|me|us|about|everything|the time|that time|time (?:we|I|when)|our (?:chat|conversation)|you|your)\b/i;

const KNOWN = `(?:that )?(?:you(?:'?ve| have)? (?:know|remember|learn(?:ed|t)|stored|saved|have|got)|I(?:'?ve| have)? (?:ever )?(?:told you|said|mentioned))`;
const ERASE = '(?:forget|delete|erase|wipe|clear|reset|remove|purge|drop|scratch|get rid of)';
const FORGETS_ALL = new RegExp(
  `^${COURTESY}(?:forget (?:about )?(?:everything|me|all of it)|${ERASE} (?:(?:everything|all|what)(?: (?:the |my )?(?:facts|memories|data|information|info))?(?: ${KNOWN})? (?:about|on) (?:me|myself)|(?:everything|all) ${KNOWN}|(?:all (?:of )?)?(?:your|my) (?:entire |whole )?memor(?:y|ies)(?: (?:of|about) me)?|everything (?:from|in) your memory|all (?:the |my )?(?:memories|facts)))(?:,? (?:please|now|so far))?[.!?]*$`,
  'i',
);
const FORGETS = new RegExp(
  `^${COURTESY}(?:(?:${ERASE}) (?:(?:what|everything|all|anything) (?:${KNOWN}|I just (?:said|told you))(?: about)?|(?:the|that|this|your) (?:fact|memory)(?: (?:that|about|of))?|from ${MEMORY}(?: that)?)|(?:don'?t|do not) (?:save|store)(?= (?:that|this|what I just said)[.!]*$)|(?:forget(?![ -]me[ -]not)|unlearn|stop remembering|(?:don'?t|do not) (?:want you to )?remember|I (?:don'?t|do not) want you to remember)(?: (?:the (?:thing|part|bit)|everything|all) about| about| (?:that )?I (?:ever )?(?:told you|said|mentioned)(?: that| about)?| that| this)?)(?:[\\s,:.!]+|$)`,
  'i',
);
const FORGETS_FROM = new RegExp(`^${COURTESY}${ERASE} (?:that )?(?=.{0,300}from your memory)`, 'i');
const FORGETS_AFTER = /[,.;] (?:(?:so|please) ){0,2}forget (?:it|that)[.!]?$/i;
/** "Forget the boat, I'm saving for a house instead" gives up a plan, and asks for nothing to be erased. */
const CHANGES_PLAN =
  /^(?:\w+,? ){0,2}forget (?:about )?(?!.{0,30}\b(?:that|what|everything|all|my|fact|thing|part|bit)\b[^,.;]*[,.;] I)[\w -]{1,30}[,.;] I\b.{0,120}\b(?:instead|now)\b/i;
/** "Scratch what I said, I prefer tea" and "forget Leeds, I live in York" make way for what follows. */
const MAKES_WAY = new RegExp(
  `^${COURTESY}(?:(?:forget|scratch) what I (?:just )?(?:said|told you)(?: before| earlier)?|scratch what I (?:said|told you) about [\\w' -]{1,30}|forget (?:about )?(?!(?:that|this|what|where|who|when|how|everything|all|my|I|the (?:fact|thing|part|bit))\\b)\\w+(?: \\w+)?)(?:[,.;:]| [-–—]) `,
  'i',
);
const WANTS_ERASURE = within(
  'forget|remember(?:ed|ing)?|stor(?:e|ed|ing)|saved?|private|privacy|secret|memory|delete|erase',
);
const POINTS_BACK = /^(?:it|this|that|what I just said)$/i;
/** "Remember that film with the shark" asks to recall it. */
const REMINISCES =
  /^(?:film|movie|song|book|show|guy|girl|place|thing|day|night|episode|scene) (?:with|where|when|about|from|we|you|I)\b/i;
const HAS_VERB = within(THIRD_PERSON_VERB);
const ASKED_OF_ASSISTANT = /^(?:\w+,? ){0,3}(?:can|could|would|will) (?:you|u)\b/i;

/** Without the closing mark and courtesy. It looks only at the end, so that the work is bounded. */
function trimmed(text: string): string {
  const end = text.slice(-40);
  const kept = end.replace(/(?:,? (?:please|pls|for me|thanks|thank you)|, ok(?:ay)?)?[\s.!?]*$/i, '');
  return (text.slice(0, text.length - end.length) + kept).trim().replace(/^please$/i, '');
}

function isCorrection(text: string): boolean {
  const lead = MAKES_WAY.exec(text)?.[0];
  const rest = text.slice(lead?.length);
  return lead !== undefined && !WANTS_ERASURE.test(rest) && readMessage(rest).statements.length > 0;
}

function orderToForget(text: string, original: string): MemoryCommand | undefined {
  if (FORGETS_ALL.test(text)) return { type: 'forget-all' };

  if (CHANGES_PLAN.test(text) || isCorrection(text)) return undefined;

  const from = FORGETS_FROM.exec(text)?.[0];
  const forget = FORGETS.exec(text)?.[0];
  if (forget !== undefined || from !== undefined) {
    const rest = trimmed(trimmed(original.slice((forget ?? from ?? '').length)).replace(/ ?\bfrom your memory$/i, ''));
    const dismisses =
      /^(?:it|it all|you|everything|(?:all )?(?:your |the )?(?:previous|prior|above) .*|your .*)(?:$|[,.!;])/i.test(
        rest,
      ) ||
      (rest !== '' && /\b(?:that|this)[,.!]/i.test(forget ?? ''));
    return dismisses && from === undefined ? undefined : { type: 'forget', text: POINTS_BACK.test(rest) ? '' : rest };
  }
  const untrue = FORGETS_AFTER.exec(text);
  const claim = untrue && /^it(?:'?s| is) (?:no longer|not) true that /i.exec(text)?.[0];
  return untrue && claim ? { type: 'forget', text: original.slice(claim.length, untrue.index) } : undefined;
}

function orderToRemember(text: string, original: string): MemoryCommand | undefined {
  const asks = text.endsWith('?') && !ASKED_OF_ASSISTANT.test(text) && !/, ok(?:ay)?\?$/i.test(text);
  const remember = REMEMBERS.exec(text)?.[0];
  if (remember !== undefined) {
    const rest = trimmed(original.slice(remember.length));
    // "Can you remember the capital of Peru" asks to recall, because it has no verb of its own.
    const recalls =
      ASKED_OF_ASSISTANT.test(text) &&
      /remember $/i.test(remember) &&
      /^(?:my|the) /i.test(rest) &&
      !HAS_VERB.test(rest);
    const namesOnly = recalls || (/^(?:my|the) [\w']+(?: \w+)?$/i.test(rest) && !/\d/.test(rest));
    return asks || NO_FACT.test(rest) || /^time\b/i.test(rest) || REMINISCES.test(rest) || namesOnly
      ? undefined
      : { type: 'remember', text: /^it$/i.test(rest) ? '' : rest };
  }
  const after = REMEMBERS_AFTER.exec(text);
  if (after === null) return undefined;
  const lead = /^(?:(?:fyi|btw|you should know that)[,:]? )?/i.exec(text)?.[0] ?? '';
  const fact = original.slice(lead.length, after.index).trim();
  return /^(?:remind|call|buy|book|send|add|set)\b(?! me \w+$)/i.test(fact)
    ? undefined
    : { type: 'remember', text: fact };
}

/** An order to remember or to forget. Its `text` is a substring of the message, and '' when it points at the last turn. */
export function readMemoryCommand(message: string): MemoryCommand | undefined {
  const original = message.trim();
  // Of the same length as the original, so that positions carry over.
  const text = original.replace(/[’‘]/g, "'");
  return orderToForget(text, original) ?? orderToRemember(text, original);
}
