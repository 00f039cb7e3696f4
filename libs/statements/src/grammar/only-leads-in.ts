import { QUESTION, REQUEST } from '../text/clauses';
import { MASK } from '../text/tokens';
import { DICTATION } from '../words/framing';
import { RELATION } from '../words/relations';
import { whole, within } from '../words/word-list';

const DISTANCES = within(
  `${DICTATION}|clearly|obviously|evidently|surely|naturally|not|never|no|nobody|hardly|doubt|deny|false|myth|once|before|after|until|case|time|day|year|like|song|called|named|words?|means?|how|why`,
);
const ASIDE = whole('\\w+ly|(?:\\w+ )?(?:news|update|thing|story|enough|twist|confession|speaking)|[a-z]+(?<!s)');
/** "My father he is a farmer", as learners say. */
const TOPIC = whole(`my ${RELATION}`);
const TELLS_OF_CHANGE = within(
  '^I actually|now|these days|nowadays|instead|any ?more|no longer|moved|switched|changed',
);

/** A cause that lies in the past, unlike "after work" or "after a long day". */
const CAUSE = whole(
  "(?:after (?:the|that|those|all|last|\\w+ (?:years|months)|years|months)|(?:ever )?since|thanks to|because of)(?: (?!I\\b)[\\w'-]+){0,6}",
);

/** Whether words that run straight into a first-person clause leave it asserted: "realistically I only swim on Sundays". */
export function onlyLeadsIn(before: string, clause: string): boolean {
  if (CAUSE.test(before)) return true;
  if (QUESTION.test(before) || REQUEST.test(before) || DISTANCES.test(before) || before.includes(MASK)) return false;
  return ASIDE.test(before) || TOPIC.test(before) || TELLS_OF_CHANGE.test(clause);
}
