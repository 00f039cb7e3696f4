import { readWhen } from '@edgeai/dates';
import type { Intent } from '@edgeai/schemas';
import { memoOf } from '../memo';
import type { Asking } from '../scene';
import { contentWords } from '../subjects/content-words';
import { SURE_ENOUGH } from '../sure-enough';

/** The user's own records are never handed to another server on a guess. */
const OWN_RECORDS = /\b(journal|diary|remind me|calendar|agenda|meetings?|appointments?|contacts?|connections?)\b/i;
const OF_ORDERING = /^(cancel|delete|remove|move|switch|turn|off)$/;
const WORDS_LOOKED_UP = 5;
const NAME_AN_EVENT = ['find_event', 'move_event', 'cancel_event'];
const NEED_A_TIME = ['create_event', 'create_reminder', 'agenda', 'availability'];
/** What the router says when it has not understood. */
const VAGUE = ['other', 'open', 'memory_recall', 'document_search'];

async function namesAnEvent({ userId, calendar, now, request }: Asking): Promise<boolean> {
  const range = { from: now.startOf('day'), zone: now.zoneName, limit: 1 };
  const words = contentWords(request, OF_ORDERING).slice(0, WORDS_LOOKED_UP);
  const found = await Promise.all(words.map((word) => calendar.occurrences(userId, { ...range, words: word })));
  return found.flat().length > 0;
}

/** Whether the message has what the handler of this label needs. */
async function fitsOwnHandler({ subtype, confidence }: Intent, asking: Asking): Promise<boolean> {
  const { request, mentions, now, profile } = asking;
  if (NAME_AN_EVENT.includes(subtype)) return namesAnEvent(asking);
  if (confidence < SURE_ENOUGH || VAGUE.includes(subtype)) return false;
  if (NEED_A_TIME.includes(subtype))
    return readWhen(request, { now, locale: profile.locale, prefer: 'future' }).status !== 'none';
  return mentions.length > 0 || !/_connection$|_contact$|^person_info$|^people_list$/.test(subtype);
}

/** The router has never heard of the operator's tools, and takes "switch off the lights" for a cancellation. */
export async function isForExternalTool(intent: Intent, asking: Asking): Promise<boolean> {
  const { toolbox, request, history } = asking;
  if (intent.type === 'general' || intent.tier === 'rules' || OWN_RECORDS.test(request)) return false;
  const { pending } = memoOf(history.at(-1));
  // "Yes, but in the bedroom" amends the call that was offered.
  if (pending && 'plan' in pending && pending.plan.calls && /^(yes|no|but|actually|make it)\b/i.test(request))
    return true;
  const fits = (await toolbox.external()).some((tool) => tool.relevance({ request, namesPerson: false }) > 0);
  return fits && !(await fitsOwnHandler(intent, asking));
}
