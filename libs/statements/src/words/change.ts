import { CORRECTING, UPDATING } from './framing';
import { PASSING } from './time';
import { anyOf } from './word-list';

/** Says that something was put wrongly before. */
export const MISTAKE =
  anyOf(`correction, typos?, auto-?correct\\w*, mis(?:typed|spoke|spel(?:led|t)|remembered), I meant?,
  (?:typed|said|got|wrote|had|spel(?:led|t)) (?:that|it) wrong, I was wrong, my (?:bad|mistake), oops, whoops, argh, mixed (?:\\w+ )?up, fat fingers`);

/** Says that what follows takes the place of something, and does not stand beside it. */
export const REPLACING = anyOf(`${MISTAKE}, instead, scra(?:tch|p) that, changed my mind, change of (?:plans?|heart),
  plans? (?:has |have )?changed, new (?:goal|plan|target), on second thoughts?, switched, swapped`);

/** Sets how things are against how they were. */
export const PRESENT_STATE = anyOf('now, nowadays, these days, any ?more, any longer, no longer, again, instead');

/** Any sign that a message may revise an earlier one. It is too weak to act on alone. */
export const CHANGE_CUE =
  anyOf(`${REPLACING}, ${CORRECTING}, ${UPDATING}, new, moved?, relocated, chang(?:ed|es?), switching,
  no longer, any ?more, no more, used to, since, finally, officially, just, from here on, left, quit, started, joined, became, become,
  promot(?:ed|ion), qualified, retrained, graduated, hired, poached, traded, upgraded, replaced, sold, bought, got, turned, settled, over,
  history, died, passed, retired, broke, split, nvm, turns out, gone, went, transferred, renamed, unpacked, shifted, down to, up to, back to, for good, cut, bumped,
  upped, reduced, increased, dropped, decided, taken, took, appointed, different, fired, dethroned, top spot, overtaken, (?:part-)?exchanged, dumped`);

/** A move with an end to it. */
export const SOJOURN = '(?:moved|relocated) to .{1,40} for (?:an?|a few|two|three|\\d) (?:day|week|month)s?$';

/** What a clause with one of these tells of is not so, not yet so, or not for long. */
export const UNSETTLED =
  anyOf(`${PASSING}, ${SOJOURN}, not, never, no, cannot, nearly, almost, will, would, could, should, may, going to, wants?, wanted,
  needs?, hop(?:e|es|ing), plans?, planning, considering, tempted, about to, moving, appl(?:y|ied|ying), interview\\w*, looking, trying, tried,
  trip, holidays?, vacation, visit\\w*, conference, staying, weekend, flying, flight, landed in, stuck, rental, rented, borrow\\w*, loaner,
  test, miss, was(?! (?:hired|promoted|made|poached)), were, used to`);
