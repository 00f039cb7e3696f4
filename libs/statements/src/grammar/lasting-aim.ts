import { AT_HAND, ERRAND } from '../words/stop-lists';
import { MONTH, NUMBER, WEEKDAY } from '../words/time';
import { anyOf, opening, within } from '../words/word-list';

const IS_ERRAND = opening(ERRAND);
const ASKS = opening(
  'know|ask|understand|hear|check|find out|figure|decide|book|order|schedule|cancel|say|tell|talk|plan|see (?:if|what|how)',
);
const PASSES = within(
  `${AT_HAND}|${WEEKDAY}|(?:next|the) week(?:end)?|now|later|soon|quickly|for (?:dinner|lunch)|(?:by|at) (?:noon|\\d+ ?[ap]m)|in (?:python|excel|java\\w*|sql|css|react)`,
);
const FAR_OFF = within(
  `one day|some ?day|eventually|long[ -]term|for good|(?:this|next|a|per) year|(?:by|in|before) 20\\d\\d|before I (?:die|turn|am|retire)|by the (?:time I|end of (?:the|next) year)|by (?:next )?(?:${MONTH}|spring|summer|autumn|winter|christmas)|(?:in|within|over) (?:the next )?(?:(?:${NUMBER}|a|a few|few|couple of) )?(?:years?|months)`,
);
/** What makes the verb of an errand take months: a milestone for its object, or a change of degree or of routine. */
const WEIGHTY = within(
  anyOf(String.raw`(?<!(?:make|cook|bake|create|use|bring|add) )(?:my|our) (?:own|first), start a family, (?:buy|own) an? (?:\w+ )?(?:house|home|flat|apartment|farm)(?! (?:plant|warming|pack|screen)), (?:get|be|feel) (?:\w+er|fit|in(?:to)? shape|promoted|fluent|certified|out of debt|debt[ -]free)(?=$| at| in| by),
  (?:an?|my|the) (?:[\w']+ ){0,2}(?:marathon|triathlon|ironman|ultra|race|\d+ ?km?|degree|phd|master'?s|mba|licen[cs]e|certification|belt|promotion|novel|memoir|thesis|dissertation|career|business|company|startup|podcast)(?!'s| (?:plan|card|e?mail|name|dinner|trip)),
  (?:write|finish) (?:an?|my) (?:\w+ )?book, (?:open|start) an? (?:\w+ )?(?:bakery|caf[eé]|restaurant|shop|studio|bar), (?:start|stop|keep) (?!\w*thing|getting|being)\w+ing$, stop (?:smoking|drinking|vaping|biting|eating),
  ^(?:read|eat|drink|sleep|cook|spend|get|be|save|run|write) (?:more|less|fewer|better|healthier)(?! (?:about|on|of|details?|info\w*)), ^cut (?:down|back), ^cut out (?!the)\w+, ^pay off, ^be an? (?:\w+ )?(?:\w+(?:er|or|ist|ian)|nurse|vet|pilot|chef), ^read ${NUMBER} books,
  ^save (?:up|money$|for|[$£€]?\d[\d,]*k?(?! ?%| min| sec)), ^get my [\w ]+ (?:down|up|under control), ^get into \w+ (?:school|college), ^(?:move|go back to) (?:abroad|school|university|college),
  ^(?:change|switch) careers?, ^go to bed earlier, every (?:day|morning|night|week), daily, (?:words|steps|pages|times|once|twice|minutes|books?) a (?:day|week|month)`),
);
/** Verbs whose work is never done in a day, whatever their object. */
const GROWS = opening(
  'learn|master|study|become|improve (?:my|at)|quit \\w+|lose (?!my|it)\\S+|gain|retire|qualify|graduate|pass|climb|adopt|travel (?:the|around|more)|build (?:up|muscle|strength)',
);
const LOOKS_UP = /^learn .*\b(?:facts?|about|process|how to \w+ (?:the|my|an?) (?!guitar|piano|bike|car$))/i;
/** "Sand the door" and "unclog my sink" are about a thing at hand. */
const OF_A_KNOWN_THING = /^\w+ (?:\w+ )?(?:the|my|some) [a-z]/;

const LIGHT = /^(?:(?:be|get|have|go|see|leave|finish|make|come|meet|use)\b(?! an? )|catch|borrow|find (?:an?|some))/i;

/** How much the words before an aim vouch for it: "I hope to" does, "I want to" may, and "I am going to" does not. */
export type Resolve = 'firm' | 'wish' | 'intent';

/** Any aim lasts, unless it is a request or a task of the day. One that merely may is `likely`. */
export function lastingOf(aim: string, resolve: Resolve): 'sure' | 'likely' | undefined {
  if (ASKS.test(aim) || PASSES.test(aim) || LOOKS_UP.test(aim)) return undefined;
  if (FAR_OFF.test(aim) || WEIGHTY.test(aim) || (GROWS.test(aim) && !IS_ERRAND.test(aim))) return 'sure';
  if (resolve === 'firm') return LIGHT.test(aim) ? undefined : 'sure';
  if (resolve === 'wish' && /^visit \p{Lu}/u.test(aim)) return 'likely';
  const isTask = resolve === 'intent' || IS_ERRAND.test(aim) || OF_A_KNOWN_THING.test(aim) || !aim.includes(' ');
  return isTask ? undefined : 'likely';
}
