import type { Plan } from '../actions/plan';
import { memoOf } from '../memo';
import type { Scene } from '../scene';

const KEEPS =
  /^(yes,? )?((keep|remember) (that|it|this|them|those) (for good|for ?ever|permanently)|keep (that|it|this|them|those)|never forget (that|it|this))$/i;
const AGREES = /^((yes|yeah|yep),? )?((that'?s|that is|it'?s|all|still) )*(right|correct|true)$/i;
const DENIES =
  /^(no,? )?((that'?s|that is|it'?s) (wrong|outdated|out of date|no longer true|not (true|right|correct)( any ?more)?)|not any ?more)$/i;

/** What a short reaction to the facts that were just named does to them. */
export function reactionTo({ request, history }: Scene): Plan | undefined {
  const ids = memoOf(history.at(-1)).facts ?? [];
  if (ids.length === 0) return undefined;
  const [plan, at] = [{ type: 'remember', steps: [], offer: '' }, Date.now()];
  if (KEEPS.test(request))
    return { ...plan, memory: { do: 'confirm', ids, verified: true, at }, report: 'I will keep that for good.' };
  if (AGREES.test(request))
    return { ...plan, memory: { do: 'confirm', ids, verified: false, at }, report: 'Good, that is confirmed.' };
  // After a list, it is not clear which fact is wrong.
  if (!DENIES.test(request) || ids.length > 1) return undefined;
  return { ...plan, memory: { do: 'retire', ids, at }, report: 'I have marked that as no longer true.' };
}
