import type { Intent, IntentType } from '@edgeai/schemas';
import { withoutCourtesies } from './courtesies';

type Label = Pick<Intent, 'type' | 'subtype'>;

/** Rules look at how a message begins, so a long one costs no more than a short one. */
const EXAMINED_CHARACTERS = 400;

/** Small talk counts only when it is the whole message: "hi, what's on Friday?" is a query. */
const smallTalk: Record<string, RegExp> = {
  greeting: /^(hi|hiya|hello|hey|howdy|good (morning|afternoon|evening))( there| again)?$/,
  wellbeing: /^((hi|hello|hey) )?(how are you( doing| today)?|how's it going|what's up)$/,
  thanks: /^((ok|okay|great|perfect) )?(thanks|thank you|cheers|many thanks)( a lot| so much| very much)?$/,
  farewell: /^(bye|bye bye|goodbye|good ?night|see you( later| soon| tomorrow)?)$/,
  help: /^(help|what can you do|who are you|what are you)$/,
};

const QUESTION = /^(who|whom|what|what's|when|where|which|why|how|is|are|do|does|did|have|has)\b/;
const LOOK_UP = /^(show|list|tell me|summari[sz]e|give me)\b/;
const KNOWLEDGE =
  /^(explain|define|describe|translate|compare|(write|tell|give) (me )?(a|an|some) (short )?(poem|story|joke|haiku|essay|example|tips?)\b|tell me (about|how|why|more))/;
/** Anything that may point at the user's own records. */
const PERSONAL =
  /\b(i|my|mine|we|our|today|tonight|tomorrow|yesterday|weekend|\w+day|(this|next|last) (week|month)|calendar|schedule|agenda|meetings?|events?|appointments?|reminders?|journal|diary|notes?|contacts?|connections?|email|phone|works?)\b|^who('s| is)\b/;

const records: Record<string, RegExp> = {
  people: /\bmy (connections|contacts|network)\b/,
  calendar: /\bmy (calendar|schedule|agenda|events|meetings|appointments)\b/,
  journal: /\bmy (journal|diary)\b|\bdid i write\b/,
};

const RECONNECT =
  /^(who|whom|which \w+)\b.*\b(should|could|can|to|do i need to)\b.*\b(reconnect|catch up|reach out|get (back )?in touch|follow up)\b|^who (haven't i|have i not) (talked|spoken|written) (to|with)( in a (long )?(while|time)| lately| recently| in ages)?$/;
const ADD_CONNECTION =
  /^(add|create|save|new) (a )?(new )?(connection|contact)\b|^(add|save) .+ (to my (connections|contacts)|as a (new )?(connection|contact))$/;

function firstMatch(patterns: Record<string, RegExp>, text: string): string | undefined {
  return Object.keys(patterns).find((name) => patterns[name]?.test(text));
}

/** The first tier: labels only what it is sure of. `previous` is the intent of the conversation's last turn. */
export function matchRules(message: string, previous: IntentType | undefined): Label | undefined {
  const opening = message.trimStart().slice(0, EXAMINED_CHARACTERS).toLowerCase();
  const words = opening.replace(/[’‘]/g, "'").match(/[\p{L}\p{N}']+/gu) ?? [];
  const pleasantry = firstMatch(smallTalk, words.join(' '));
  if (pleasantry) return { type: 'chitchat', subtype: pleasantry };

  const request = withoutCourtesies(opening);
  if (RECONNECT.test(request)) return { type: 'app_query', subtype: 'reconnect' };
  if (ADD_CONNECTION.test(request)) return { type: 'app_action', subtype: 'create_connection' };

  const asks = QUESTION.test(request) || LOOK_UP.test(request);
  const subject = asks && !/^how (do|can|should) i\b/.test(request) ? firstMatch(records, request) : undefined;
  if (subject) return { type: 'app_query', subtype: subject };

  if (PERSONAL.test(request)) return undefined;
  if (QUESTION.test(request) || KNOWLEDGE.test(request)) return { type: 'general', subtype: 'question' };
  if (previous === 'general' && /^(and|but|what about|why|go on|continue|more)\b/.test(request)) {
    return { type: 'general', subtype: 'follow_up' };
  }
  return undefined;
}
