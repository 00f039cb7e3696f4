import { SOJOURN } from '../words/change';
import { MEDICINE } from '../words/health';
import { whole, within } from '../words/word-list';
import { LANGUAGE } from '../words/languages';
import { applyRules, type Setting } from './apply-rules';
import { denied, givenUp, switchedFrom } from './endings';
import { hasCapital, itemsOf, thingOf, valueOf } from './phrases';
import { plainChange } from './plain-change';
import { plainPredicate } from './plain-predicate';
import { isKnownPlace } from './proper-names';
import { type Finding, isClaim } from './rule';
import { withoutCircumstance } from './without-circumstance';

const IS_MEDICINE = whole(MEDICINE);
const LONGEST = 240;
const MOST_PIECES = 10;
const NO_MORE = /\b(?:any ?more|any longer|no longer)\b/i;
const NOT_NOWADAYS = /^do not .+ (?:these days|nowadays)\b/i;
const CHANGED = /\b(?:now|nowadays|these days|instead|again|switched|started|lately|back|reintroduced)\b/i;
const ADDS = /\b(?:also|too|as well)\b/i;
const NEGATED = /^(?:(am|have) (?:not|no longer)|do not|no longer|used to) (.+)$/i;
const GIVEN_UP =
  /^(?:have )?(?:quit|stopped|left(?= \w+ing$)|g[ai]ven? up(?: on)?|cut out|dropped(?! \d)|am done with|cancell?ed) (.+?)(?: for good)?$/i;
const CONTRAST =
  /,? (?:(?:and )?not|(?<!prefer .+)(?:instead of|rather than)) (?:in |at |on |an? |to |from |called )?([^,]+)$/i;
/** Here "not" belongs to the verb, and so contrasts nothing. */
const NEGATED_VERB =
  /^(?:\w+ ){1,3}not\b(?<=(?:am|is|are|do|does|have|has|can|really|actually|just) not)|^'s .+ is not\b/i;
const CANNOT_BEAR = /^cannot (?:handle|face|take|do) /i;
const TRAVELS =
  /^(?:have |just )*left (?!my job).+ (?:this (?:morning|afternoon|evening)|on \w+day|at (?:\d\S*|five|six)\b.*)$/i;
const SOJOURNS = within(SOJOURN);
const PAUSES = /\b(?:done|stopped|quit|g[ai]ven? up)\b.* for (?:today|tonight|the (?:day|night))$/i;
const SWITCHED = /^(?:have )?(?:switched|changed|moved on|transferred)(?: over)? from (.+?) to (.+)$/i;
const ENDS_IN_LANGUAGE = new RegExp(`(?:learning|studying|in) (?:\\w+, )*${LANGUAGE}$`, 'i');

function readNegated(predicate: string, positive: string, setting: Setting, over: boolean): Finding[] {
  const direct = /^used to/i.test(predicate) ? [] : applyRules(predicate, setting);
  if (!over) return direct.length > 0 ? direct : denied(positive, setting, false);
  if (/^(?:work|am working) (?:there|for them)$/i.test(positive)) return [{ ends: 'employer' }];
  if (/^(?:live|am living) there$/i.test(positive)) return [{ ends: 'home' }];
  const endings = [...direct.filter((finding) => !isClaim(finding)), ...denied(positive, setting, true)];
  const place = /^am (?:in|at|with) (.+)$/i.exec(positive)?.[1];
  if (place !== undefined) endings.push(...['home', 'employer'].map((ends) => ({ ends, value: valueOf(place) })));
  if (/^(?:drink|eat) \w+$/i.test(positive)) return [...endings, ...givenUp(positive, setting)];
  return endings.length > 0 || /^(?:want|need|am attending)\b/.test(positive)
    ? endings
    : givenUp(positive.replace(/^am /, ''), setting);
}

/** "I left Oslo for Bergen", "I switched from teaching to nursing". */
function readSwitch(from: string, to: string, setting: Setting): Finding[] {
  const moved = isKnownPlace(from) && (hasCapital(to) || isKnownPlace(to));
  const arrival = applyRules(moved ? `live in ${to}` : `switched to ${to}`, setting);
  if (IS_MEDICINE.test(from)) return [...applyRules(`take ${to}`, setting), ...denied(`take ${from}`, setting, true)];
  return [...arrival, ...switchedFrom(from, setting)];
}

function readWhole(said: string, setting: Setting, over: boolean): Finding[] {
  // Who left one town for another this morning is travelling.
  if (TRAVELS.test(said) || SOJOURNS.test(said) || PAUSES.test(said)) return [];
  const plain = plainPredicate(said);
  const change = over && CANNOT_BEAR.test(plain) ? plain.replace(CANNOT_BEAR, 'used to like ') : plainChange(plain);
  const predicate = change === undefined ? plain : plainPredicate(change);
  const [, auxiliary, negated] = NEGATED.exec(predicate) ?? [];
  if (negated !== undefined) {
    const positive =
      auxiliary === undefined
        ? negated.replace(/^be /i, 'am ').replace(/^have any /i, 'have ')
        : `${auxiliary} ${negated}`;
    return readNegated(predicate, plainPredicate(positive), setting, over);
  }
  const [, from, to = ''] = SWITCHED.exec(predicate) ?? [];
  if (from !== undefined) return readSwitch(from, to, setting);
  const activity = GIVEN_UP.exec(predicate)?.[1];
  const found = applyRules(predicate, setting);
  if (activity === undefined || /\bjob\b|,/i.test(activity)) return found;
  return [...found, ...[...new Set([activity, ...itemsOf(activity)])].flatMap((item) => givenUp(item, setting))];
}

function readCore(said: string, setting: Setting, over: boolean): Finding[] {
  const core = withoutCircumstance(said);
  const found = core === said || said.includes(',') || TRAVELS.test(said) ? [] : readWhole(core, setting, over);
  return found.length > 0 ? found : readWhole(said, setting, over);
}

/** Reads the longest run of pieces that makes sense. After "I am", each further piece may describe the subject anew. */
function readPieces(said: string, setting: Setting, over: boolean): Finding[] {
  const pieces = said.split(/(?=, | and )/i).slice(0, MOST_PIECES);
  const describes = /^am (?!not|no longer)/.test(plainPredicate(said));
  const alone = (piece: string): string => `am ${piece.replace(/^,? ?(?:and )?/i, '')}`;
  const fresh = (piece: string, index: number): boolean =>
    describes &&
    index > 0 &&
    !ENDS_IN_LANGUAGE.test(pieces.slice(0, index).join('')) &&
    readWhole(alone(piece), setting, over).some((finding) => isClaim(finding) && finding.attribute !== 'name');
  const cuts = pieces.flatMap((piece, index) => (index === 0 || fresh(piece, index) ? index : []));
  const found: Finding[] = [];
  for (const [run, from] of cuts.entries()) {
    for (let to = cuts[run + 1] ?? pieces.length; to > from; to--) {
      const text = pieces.slice(from, to).join('');
      const findings = readCore(from === 0 ? text : alone(text), setting, over);
      found.push(...findings);
      if (findings.length > 0) break;
    }
    if (found.length === 0) break;
  }
  return found;
}

/** All that a predicate says of its subject, whether it affirms, denies or corrects. */
export function readPredicate(said: string, given: Setting): Finding[] {
  if (said.length > LONGEST) return [];
  const contrast = NEGATED_VERB.test(said) ? null : CONTRAST.exec(said);
  const corrects = given.corrects || /\b(?:actually|spel(?:led|t))\b/i.test(said);
  const changed = given.changed || corrects || contrast !== null || (CHANGED.test(said) && !ADDS.test(said));
  const setting = { ...given, corrects: corrects && contrast === null, changed };
  const found = readPieces(said.slice(0, contrast?.index), setting, NO_MORE.test(said));
  // "I don't drink coffee these days" is a fact, and also ends a habit.
  if (NOT_NOWADAYS.test(said)) return [...found, ...readPieces(said, setting, true)];
  const wrong = contrast?.[1]?.replace(/ (?:now|these days)$/i, '');
  if (wrong === undefined) return found;
  const right = found.findLast(isClaim);
  if (right === undefined) return /^(?:have )?switched to /i.test(said) ? switchedFrom(wrong, setting) : found;
  if (/^(?:habit|taste|goal)\b/.test(right.attribute)) return [...found, ...switchedFrom(wrong, setting)];
  if (right.single) return found;
  const value = /allergy|avoids/.test(right.attribute) ? thingOf(wrong) : valueOf(wrong);
  return [...found, { ends: right.attribute, owner: right.owner, value }];
}
