import { inZone } from '@edgeai/calendar';
import { estimateTokens, excerpt, type Hit } from '@edgeai/schemas';
import type { Scene } from '../scene';
import { dayText } from '../wording/times';

function originOf({ kind, title, heading, page, at }: Hit, scene: Scene): string {
  const day = at && dayText(inZone(at, scene.now.zoneName), scene);
  const name = excerpt(title, 80);
  const below = heading
    ?.split(' > ')
    .filter((part) => part !== title)
    .join(' > ');
  const parts = {
    documents: [name, below && excerpt(below, 80), page && `page ${page}`],
    journal: ['Journal', day],
    connections: [`Notes on ${name}`],
    'voice-notes': ['Voice note', day],
    knowledge: ['Remembered'],
    chats: ['Said in a chat', day],
  }[kind];
  return parts.filter(Boolean).join(', ');
}

/** A passage on one line, under the number that a reply cites it by. */
export function citation(hit: Hit, position: number, scene: Scene): string {
  return `[${position + 1}] ${originOf(hit, scene)}: ${hit.text.replace(/\s+/g, ' ')}`;
}

/** The passages that fit, best first. The best one is cut short rather than left out. */
export function withinBudget(hits: readonly Hit[], scene: Scene): Hit[] {
  const { passageTokens, contextTokens, replyTokens } = scene.limits;
  // The other half is for the conversation and the other records.
  let left = Math.min(passageTokens, (contextTokens - replyTokens - estimateTokens(scene.message)) / 2);
  const kept: Hit[] = [];
  for (let hit of hits) {
    const cost = (): number => estimateTokens(citation(hit, kept.length, scene)) + 1;
    while (kept.length === 0 && cost() > left && hit.text.length > 40) {
      hit = { ...hit, text: excerpt(hit.text, Math.floor(Array.from(hit.text).length * 0.8)) };
    }
    if (cost() > left) continue;
    left -= cost();
    kept.push(hit);
  }
  return kept;
}
