import type { Fact } from '@edgeai/memory';
import { type Retraction, type Statement, toSecondPerson } from '@edgeai/statements';
import type { Plan } from '../actions/plan';
import type { Handled, Scene } from '../scene';
import { counted } from '../wording/lists';

/** One write to memory. Each is safe to repeat. */
export type MemoryChange =
  | { do: 'remember'; statements: Statement[]; retractions: Retraction[]; verified: boolean; at: number }
  | { do: 'confirm'; ids: string[]; verified: boolean; at: number }
  | { do: 'retire'; ids: string[]; at: number }
  | { do: 'forget'; ids: string[]; turnIds: string[] }
  | { do: 'take-back'; turnId: string };

type Of<Kind> = Extract<MemoryChange, { do: Kind }>;

/** A fact as the assistant says it back. */
export function said({ fact }: Pick<Fact, 'fact'>): string {
  const text = toSecondPerson(fact.replace(/\s+/g, ' '));
  return `${text.replace(/^\p{Ll}(?=\p{Ll}*\s)/u, (letter) => letter.toUpperCase())}${/[.!?…。]$/.test(text) ? '' : '.'}`;
}

async function remember(
  scene: Scene,
  { statements, retractions, verified, at }: Of<'remember'>,
): Promise<{ reply: string; ids: string[] }> {
  const { userId, turnId, conversationId, memory } = scene;
  const occasion = { at, turnId, conversationId };
  const [kept, ended]: [
    { id: string; document: Pick<Fact, 'fact' | 'verified'> }[],
    { document: Pick<Fact, 'fact'> }[],
  ] = [[], []];
  for (const retraction of retractions) ended.push(...(await memory.beliefs.retract(userId, retraction, occasion)));
  for (const statement of statements) {
    const { held, retired } = await memory.beliefs.state(userId, statement, occasion, { verified });
    kept.push(held);
    ended.push(...retired);
  }
  const fades = kept.some(({ document }) => !document.verified);
  const lines = [
    kept.length > 0
      ? `I will remember${fades ? '' : ' for good'}: ${kept.map(({ document }) => said(document)).join(' ')}`
      : 'Noted.',
    ended.length > 0 && `No longer true: ${ended.map(({ document }) => said(document)).join(' ')}`,
    fades && `It fades after ${counted(memory.facts.days, 'day')} without use, unless you say "keep that".`,
  ];
  return { reply: lines.filter(Boolean).join('\n'), ids: kept.map(({ id }) => id) };
}

/** Gives the facts that it leaves for the next message to refer to, and its own reply if the plan's will not do. */
async function write(scene: Scene, change: MemoryChange): Promise<{ reply?: string; ids: string[] }> {
  const { userId, turnId, conversationId } = scene;
  const { facts, beliefs, forgetting } = scene.memory;
  switch (change.do) {
    case 'remember':
      return remember(scene, change);
    case 'confirm':
      for (const id of change.ids) await beliefs.confirm(userId, id, { at: change.at, turnId, conversationId }, change);
      return { ids: change.ids };
    case 'retire':
      for (const id of change.ids) {
        const held = await facts.collection.get(userId, id);
        if (held) await beliefs.retire(userId, held, { at: change.at, turnId, conversationId });
      }
      return { ids: change.ids };
    case 'forget':
      await forgetting.forgetTurns(userId, change.turnIds);
      await forgetting.forget(userId, change.ids);
      return { ids: [] };
    case 'take-back':
      await forgetting.takeBack(userId, change.turnId);
      return { ids: [] };
  }
}

export async function changeMemory(
  scene: Scene,
  { type, report, undoes }: Plan,
  change: MemoryChange,
): Promise<Handled> {
  const { reply = report, ids } = await write(scene, change);
  const record = ids[0] === undefined ? undefined : await scene.memory.knowledge.get(scene.userId, ids[0]);
  const isReversible = change.do === 'remember' || change.do === 'retire';
  return {
    reply,
    action: { type, status: 'done', record },
    facts: ids,
    undid: undoes,
    forgot: change.do === 'forget' || undefined,
    reversal: isReversible ? { report, changes: [], takesBack: true } : undefined,
  };
}
