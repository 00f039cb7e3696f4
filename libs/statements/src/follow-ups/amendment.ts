import { maskBorrowed } from '../text/mask-borrowed';
import { textOf, tokensOf } from '../text/tokens';
import { CORRECTING, LEAD_IN, UPDATING } from '../words/framing';
import { anyOf, whole } from '../words/word-list';

/** A correction that gives the new value and leaves out what it is the value of. */
export interface Amendment {
  /** Absent when the earlier fact is only said to be over. */
  right?: string;
  wrong?: string;
  /** How it shows itself: "I switched to X", "I meant X", "it's X", or only "oops, X". */
  form: 'change' | 'correction' | 'copula' | 'bare';
}

const LEADING = new RegExp(`^(?:(?:${LEAD_IN}|err?)[,;:]? )+?`, 'i');
const SIGNALS = new RegExp(`^(?:${CORRECTING}|${UPDATING})\\b|\\b(?:actually|sorry|now|these days)$`, 'i');
const TRAILING =
  /(?:[,;]? (?:is fine|please|actually|sorry|now|these days|instead|lol|haha|though|with (?:an?|two|one|no) \w+|my bad|typo|oops))+$/i;
const OVER = whole(
  anyOf(`not any ?more, no longer, not any longer, I (?:do|am) not any ?more, (?:I )?(?:have )?(?:quit|stopped), (?:I )?gave (?:it|that) up,
    (?:I have )?given (?:it|that) up, (?:I )?sold it, (?:I have )?gone off (?:it|them), that is (?:no longer true|not true any ?more|out of date),
    (?:he|she) (?:died|passed away), I do not (?:do|have|like) (?:it|that|them) any ?more`),
);
const SWITCH =
  /^(?:I (?:have )?)?(?:just )?(?:switched|changed|swapped|transferred)(?: over)?(?: from (.+?))? to (.+)$/i;
const WHEREABOUTS = /^(?:I am|we are) (?:now )?(?:in|at|with) (.+?)(?: now, (?:I |we )?moved .+)?$/i;
const VALUE_FOLLOWS =
  /^(?:((?:let us )?make (?:that|it)|I prefer|that should (?:be|say|read|have been))|(?:it|that|she|he) is(?: actually| now)?(?: spel(?:led|t)| called)?|(?:his|her) name is(?: actually)?) /i;
const MEANT = /^\*[^*]+$|^[^*]+\*$|\b(?:meant|should have said|with an? [a-z])\b/i;
const CONTRAST = /^(.+?)[,;]? not (.+)$/i;
const REVERSED_CONTRAST = /^not (.+?)(?: any ?more)?[,;] (?:sorry,? )?(?:it is |but |I meant )?(.+)$/i;
const MOST_LEAD_INS = 6;

/** `sentence` is the first of its message. */
export function amendmentOf(sentence: string): Amendment | undefined {
  let text = textOf(tokensOf(maskBorrowed(sentence)))
    .replace(/[ ;]+$/, '')
    .replaceAll(' ;', ';')
    .replaceAll(' :', ':');
  let signalled = SIGNALS.test(text);
  for (let count = 0; count < MOST_LEAD_INS && !OVER.test(text) && LEADING.test(text); count++) {
    text = text.replace(LEADING, '').replace(/^to say /i, '');
    signalled ||= SIGNALS.test(text);
  }
  const current = /\b(?:now|these days)\b/i.test(sentence);
  text = text.replace(TRAILING, '');
  if (OVER.test(text)) return { form: 'change' };

  const [, from, to] = SWITCH.exec(text) ?? [];
  if (to !== undefined) return { right: to, wrong: from, form: 'change' };
  const place = current ? WHEREABOUTS.exec(text)?.[1] : undefined;
  if (place !== undefined) return { right: place, form: 'correction' };

  const [opening = '', order] = VALUE_FOLLOWS.exec(text) ?? [];
  const value = text.slice(opening.length);
  const [, denied, affirmed] = REVERSED_CONTRAST.exec(value) ?? [];
  if (affirmed !== undefined) return { right: affirmed, wrong: denied, form: 'correction' };
  const [, right, wrong] = CONTRAST.exec(value) ?? [];
  if (right !== undefined) return { right, wrong, form: 'correction' };
  if (order !== undefined || MEANT.test(sentence)) return { right: value, form: 'correction' };
  if (!signalled && !/actually|now/i.test(opening)) return undefined;
  return { right: value, form: opening === '' ? 'bare' : 'copula' };
}
