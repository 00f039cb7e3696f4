import { fold } from '@edgeai/schemas';
import { withoutCourtesies } from './courtesies';
import type { ChitchatSubtype, Label } from './subtypes';

/** Small talk counts only when it is the whole message: "hi, what's on Friday?" is a query. */
const smallTalk: [ChitchatSubtype, RegExp][] = [
  ['greeting', /^(hi|hiya|hello|hey|howdy|good (morning|afternoon|evening))( there| again)?$/],
  ['wellbeing', /^((hi|hello|hey) )?(how are you( doing| today)?|how's it going|what's up)$/],
  ['thanks', /^((ok|okay|great|perfect) )?(thanks|thank you|cheers|many thanks)( a lot| so much| very much)?$/],
  ['farewell', /^(bye|bye bye|goodbye|good ?night|see you( later| soon| tomorrow)?)$/],
  ['help', /^(help|what can you do)$/],
  ['about_assistant', /^(who|what) are you$/],
  ['acknowledgement', /^(ok|okay|yes|no|sure|cool|got it|never ?mind)$/],
];

const requests: [Label, RegExp][] = [
  [{ type: 'app_action', subtype: 'undo' }, /^undo( that| it| this| (the |my )?last( one| action| change| thing)?)?$/],
  [
    { type: 'app_query', subtype: 'reconnect' },
    /^whom? (should|could|do) i (need to )?(reconnect with|catch up with|reach out to|get (back )?in touch with)( today| this week| next)?$/,
  ],
  [
    { type: 'app_action', subtype: 'create_connection' },
    /^(add|create) (a )?(new )?connection(?! (pool\w*|strings?|timeout|retry|handling|to|between|for|in|with)\b)[ :]|^(add|save) [\p{L}.-]+( [\p{L}.-]+)? as a (new )?(connection|contact)$/u,
  ],
  // A name in another script would make the message look like another language.
  [
    { type: 'app_action', subtype: 'create_connection' },
    /^(add|create) (a )?(new )?contact:? (?!\p{Script=Latin})\p{L}/u,
  ],
  // What follows these openings is the user's own wording, and could be mistaken for any other request.
  [{ type: 'general', subtype: 'question' }, /^(explain|define|translate|proofread|rephrase|paraphrase)\b/],
  [
    { type: 'general', subtype: 'question' },
    /^((summari[sz]e|rewrite|shorten) (this|the following)|(fix|correct|check) (the|my) (grammar|spelling)( in this)?(?=:)|make this sound)[^:]{0,40}:/,
  ],
  [
    { type: 'general', subtype: 'question' },
    /^(summari[sz]e|rewrite|shorten|simplify|classify|categori[sz]e|analy[sz]e|tl;?dr)( (in|as|into) [^:]{1,40}| (this|these|the following)\b[^:]{0,60})?:(?!\d)/,
  ],
  [
    { type: 'general', subtype: 'question' },
    /^(is|are|does|what|which|how|rate|label|extract|list|find)\b[^:?]{0,60}\b(this|these|the following) (spam|a scam|phishing|(review|text|e-?mail|message|sentence|comment|tweet|paragraph|passage|article|ticket)s?)\b[^:?]{0,60}[:?]\s+\S/,
  ],
  [{ type: 'app_action', subtype: 'write_journal' }, /^((new )?(journal|diary)( entry)? ?:|dear (diary|journal)\b)/],
  [{ type: 'app_action', subtype: 'create_event' }, /^schedule an? (call|meeting) with \S/],
  [
    { type: 'chitchat', subtype: 'acknowledgement' },
    /^(no,? )?(don'?t|do not) (add|create|save|schedule|book|delete|remove|cancel|move|change|update|log|undo)\b[^,;.]*$/,
  ],
];

/** The first tier: labels only what it is sure of. */
export function matchRules(message: string): Label | undefined {
  const text = fold(message);
  const words = (text.match(/[\p{L}\p{N}']+/gu) ?? []).join(' ');
  if (text === '' || (words === '' && !/[?？]/.test(text))) return { type: 'chitchat', subtype: 'acknowledgement' };
  const pleasantry = smallTalk.find(([, pattern]) => pattern.test(words));
  if (pleasantry) return { type: 'chitchat', subtype: pleasantry[0] };

  const request = withoutCourtesies(text);
  return requests.find(([, pattern]) => pattern.test(request))?.[0];
}
