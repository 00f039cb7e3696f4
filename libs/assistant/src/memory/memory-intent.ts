import { factsMeant } from '@edgeai/memory';
import type { Intent } from '@edgeai/schemas';
import { readFact, readMemoryCommand } from '@edgeai/statements';
import { memoOf } from '../memo';
import type { Asking } from '../scene';
import { SURE_ENOUGH } from '../sure-enough';
import { ABOUT_PAST_TALK } from './past-conversations';
import { questionOf } from './question-of';
import { ruled, tells } from './telling';
import { updatedFact } from './updated-fact';

/** With these words a command is for memory, unless it is plainly about a contact or a day. */
const OUTRIGHT =
  /^(always |never |don'?t |do not )?(remember|forget|note|keep in mind|bear in mind|memori[sz]e)(,? (for good|for ?ever|permanently))?( that\b| this\b| ?:|,)|\b(your memory|I told you|you know about)\b/i;
const NEAR_DAY = /\b(today|tonight|tomorrow|next week|(mon|tues|wednes|thurs|fri|satur|sun)day)\b/i;
/** The records that "remember that…" can be meant for. */
const FOR_RECORDS = ['update_connection', 'create_event', 'create_reminder'];

async function commandIntent(scene: Asking, classified: () => Promise<Intent>): Promise<Intent | undefined> {
  const { userId, memory, message, request, mentions, history } = scene;
  const command = readMemoryCommand(message);
  if (!command) return undefined;
  if (command.type === 'forget-all') return ruled('app_action', 'forget');
  const { type, text } = command;
  const { reversal } = memoOf(history.at(-1));
  if (type === 'forget' && text === '' && reversal && !reversal.takesBack) return ruled('app_action', 'undo');
  if (tells(text)) return ruled('app_action', type);
  if (type === 'forget' && factsMeant.byDescription(await memory.facts.all(userId), text).length > 0) {
    return ruled('app_action', type);
  }
  if (!OUTRIGHT.test(request)) return undefined;
  // "Remember that Maya's birthday is 4 June" belongs on her card, where a question about it will look.
  if (type === 'remember' && (mentions.length > 0 || (NEAR_DAY.test(text) && !readFact(text).meaning))) {
    const intent = await classified();
    if (FOR_RECORDS.includes(intent.subtype) && intent.confidence >= SURE_ENOUGH) return intent;
  }
  return ruled('app_action', type);
}

/** The messages that are for memory. `classified` gives the router's label, and is called only where it could matter. */
export async function memoryIntent(scene: Asking, classified: () => Promise<Intent>): Promise<Intent | undefined> {
  const command = await commandIntent(scene, classified);
  if (command) return command;
  if (await updatedFact(scene)) return ruled('app_action', 'remember');
  if (ABOUT_PAST_TALK.test(scene.request) && scene.mentions.length === 0) return ruled('app_query', 'memory_recall');
  const question = questionOf(scene);
  if (!question) return undefined;
  const isAnswered = 'all' in question || (await scene.memory.recall.answering(scene.userId, question)).length > 0;
  return isAnswered ? ruled('app_query', 'memory_recall') : undefined;
}
