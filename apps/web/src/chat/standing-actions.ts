import type { Turn } from './turn';

const REVERSIBLE = /^((create|update|delete|log|move|cancel|write)_|remember$)/;

/** Which actions have been taken back, and which one "undo" would take back next, if that is certain. */
export function standingActions(turns: readonly Turn[]): { undone: Set<Turn>; undoable?: Turn } {
  const standing: Turn[] = [];
  const undone = new Set<Turn>();
  for (const turn of turns.filter(({ action }) => action?.status === 'done')) {
    if (turn.action?.type !== 'undo') {
      standing.push(turn);
      continue;
    }
    // An undo quotes the report of what it took back. When none matches, the order here is no longer the server's.
    const position = standing.findLastIndex(({ text }) => turn.text.includes(text));
    const [taken] = standing.splice(Math.max(position, 0));
    if (taken && position >= 0) undone.add(taken);
  }
  const last = standing.at(-1);
  return { undone, undoable: REVERSIBLE.test(last?.action?.type ?? '') ? last : undefined };
}
