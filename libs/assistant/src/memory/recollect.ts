import { inZone } from '@edgeai/calendar';
import type { Fact, PastConversation } from '@edgeai/memory';
import { type EvidenceRequest, excerpt, linesWithin, MAX_QUERY_CHARACTERS } from '@edgeai/schemas';
import { isForeign } from '../passages/find-passages';
import type { Scene } from '../scene';
import { formatted } from '../wording/times';
import { conversationLine, pastConversations } from './past-conversations';

/** What memory has for one prompt. */
export interface Recollection {
  facts: Fact[];
  conversations: PastConversation[];
}

/** How closely a fact must match the message. `fill` takes the strongest facts where too few do. */
export type Reach = EvidenceRequest['match'] | 'fill';

const ASKS_ADVICE = /\b(recommend\w*|suggest\w*|advi[cs]e|ideas?|should (i|we)|for (me|us)|(about|near) me|plan)\b/i;
const SPEAKS_OF_SELF = /\b(i|i'm|my|mine|myself|we|our)\b/i;
const DATED =
  /\b(today|tonight|tomorrow|yesterday|ago|(this|next|last) (week|month|year|\w+day)|years old)\b|^I(?: am|'m) \d+$/i;
const FACT_CHARACTERS = 300;
/** The most of a prompt's room that memory may take. */
const SHARE_OF_PROMPT = 0.2;

/** A general question gets more of the user's facts the more it is about them. */
export function reachOf({ request }: Scene): Reach {
  return ASKS_ADVICE.test(request) ? 'fill' : SPEAKS_OF_SELF.test(request) ? 'any' : 'related';
}

export function relevantFacts(scene: Scene, reach: Reach): Promise<Fact[]> {
  const match: EvidenceRequest['match'] = reach === 'fill' ? 'any' : reach;
  const query = scene.request.slice(0, MAX_QUERY_CHARACTERS);
  const search = async (limit: number): Promise<string[]> =>
    ((await scene.findEvidence({ query, in: ['knowledge'], limit, match, isForeign: isForeign(scene) })) ?? []).map(
      ({ id }) => id,
    );
  return scene.memory.recall.choose(scene.userId, { message: scene.request, search, fill: reach === 'fill' });
}

function factLine({ fact, source }: Fact, scene: Scene): string {
  const when = DATED.test(fact) ? ` (said on ${formatted(inZone(source.at, scene.now.zoneName), 'd LLL yyyy')})` : '';
  return `- ${excerpt(fact, FACT_CHARACTERS)}${when}`;
}

function linesOf({ facts, conversations }: Recollection, scene: Scene): string[] {
  return [
    ...facts.map((fact) => factLine(fact, scene)),
    ...conversations.map((each) => `- ${conversationLine(each, scene)}`),
  ];
}

export async function recollect(scene: Scene, reach: Reach): Promise<Recollection> {
  const [facts, conversations] = await Promise.all([relevantFacts(scene, reach), pastConversations(scene)]);
  const room = (scene.limits.contextTokens - scene.limits.replyTokens) * SHARE_OF_PROMPT;
  const fitting = linesWithin(linesOf({ facts, conversations }, scene), room).length;
  return { facts: facts.slice(0, fitting), conversations: conversations.slice(0, Math.max(0, fitting - facts.length)) };
}

/** Nothing inside the tags has a `<`, so no fact can close them. Empty when there is nothing to recall. */
export function memoryBlock(recollection: Recollection, scene: Scene): string {
  const lines = linesOf(recollection, scene)
    .join('\n')
    .replace(/[<＜﹤]/g, '‹');
  return lines && `What I have told you before; use it only where it helps:\n<memory>\n${lines}\n</memory>`;
}
