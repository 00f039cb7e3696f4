import { NOT_A_JOB, OCCUPATION } from '../words/occupations';
import { RELATION } from '../words/relations';
import { NO_TRADE } from '../words/stop-lists';
import { whole, within } from '../words/word-list';
import { standsAlone } from './phrases';

const LISTED = whole(`(?:[\\w/&+#.-]+ ){0,3}${OCCUPATION}|(?:head|director|vp|professor) of \\w+(?: \\w+)?`);
const UNPAID = within(
  `${NOT_A_JOB}(?! (?:care|health|truck|estate|years|food|inspector|groomer|sitter|data))|of(?<!(?:head|director|vp|professor) of)|to|for|with|my|an?|the|and|like`,
);
const TERMS = /\b(?:full|part)[ -]time |stay[ -]at[ -]home /i;
const NO_JOB = within(
  `(?:${NO_TRADE}|${RELATION})$|in|on|at|from|by|very|too|so|\\w+ish|complete|chronic|serial|huge|light|loud`,
);
const AGENT = /\w{2}(?:er|or|ist|ian|ant|man|woman|smith|wright|eur|euse|ess|hand)$/i;

/** How much a noun phrase looks like a job: it is a known one, it has the suffix of one who does something, or nothing rules it out. */
export type Likeness = 'listed' | 'agent' | 'possible';

export function likenessToJob(title: string): Likeness | undefined {
  if (UNPAID.test(title.replace(TERMS, ''))) return undefined;
  if (LISTED.test(title)) return 'listed';
  if (!standsAlone(title, 4) || /[,\d]/.test(title) || NO_JOB.test(title)) return undefined;
  return AGENT.test(title) ? 'agent' : 'possible';
}
