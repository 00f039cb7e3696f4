import { inZone } from '@edgeai/calendar';
import type { PastConversation } from '@edgeai/memory';
import { searchTerms } from '@edgeai/schemas';
import type { Scene } from '../scene';
import { dayText } from '../wording/times';

export const ABOUT_PAST_TALK =
  /^(remind me )?(what (did|have|were) (we|you and i) (last )?(talk(ed|ing)?|chat(ted|ting)?|discuss(ed|ing)?)( about)?|what was our (last|previous) (chat|conversation) about|where (did we leave off|were we))( last time| earlier| before| recently| yesterday)?$/i;
const REFERS_BACK =
  /\b((last|previous|earlier) (chat|conversation)|we (talked|discussed|spoke|chatted|were (talking|discussing)|left off)|you (said|told me|suggested|recommended|mentioned)|did (you|we) (say|suggest|recommend|discuss|talk)|(I|did I) ask(ed)?( you)? (about|earlier|before|last))\b|\blast time\W*$/i;
const REFERRED_TO = 2;
/** With this much history, a conversation's own beginning may have left the window. */
const WHOLE_WINDOW = 3;

/** The conversations that the message refers back to, or else one that is clearly on its subject. */
export async function pastConversations(scene: Scene): Promise<PastConversation[]> {
  const refersBack = ABOUT_PAST_TALK.test(scene.request) || REFERS_BACK.test(scene.request);
  const found = (await scene.memory.summaries.about(scene.userId, scene.request, refersBack)).filter(
    ({ id }) => id !== scene.conversationId || scene.history.length >= WHOLE_WINDOW,
  );
  if (ABOUT_PAST_TALK.test(scene.request))
    return found.sort((one, other) => other.updatedAt.localeCompare(one.updatedAt)).slice(0, 1);
  if (refersBack) return found.slice(0, REFERRED_TO);
  const enough = Math.max(2, searchTerms(scene.request).length * 0.4);
  return found.filter(({ shared }) => shared >= enough).slice(0, 1);
}

export function conversationLine({ updatedAt, summary }: PastConversation, scene: Scene, separator = ' | '): string {
  return `Our conversation of ${dayText(inZone(updatedAt, scene.now.zoneName), scene)}:${separator === '\n' ? '\n' : ' '}${summary.replaceAll('\n', separator)}`;
}
