import { memoOf } from '../memo';
import type { Scene } from '../scene';
import { contentWords } from '../subjects/content-words';
import { currentRecord, digestOf } from './carry-out';
import type { Outcome } from './draft';
import type { Step } from './plan';

const WORDS_OF_UNDOING =
  /^(undo|revert|reverse|take|put|roll|go|back|last|previous|action|change|thing|one|oops|no|wait|actually|scratch|forget|mistake|too|well)$/;

/** Takes back the conversation's last action that still stands. One from another conversation is confirmed first. */
export async function undo(scene: Scene): Promise<Outcome> {
  if (memoOf(scene.history.at(-1)).forgot)
    return { reply: 'What is forgotten is gone for good. You can tell me again.' };
  if (memoOf(scene.history.at(-1)).irreversible) return { reply: 'I cannot undo what a tool of another server did.' };
  const actions = (await scene.recentActions()).map((action) => ({ ...action, ...memoOf(action) }));
  const standing = actions.filter(({ reversal, turnId }) => reversal && !actions.some(({ undid }) => undid === turnId));
  const last = standing.find(({ inThisConversation }) => inThisConversation) ?? standing[0];
  if (!last?.reversal) return { reply: 'There is nothing to undo.' };

  const steps: Step[] = [];
  let edited = false;
  for (const { book, id, before, after } of last.reversal.changes) {
    const current = await currentRecord(scene, book, id);
    edited ||= (current && digestOf(current)) !== after && (before ?? current) !== undefined;
    // Restoring what a created record was would be nothing, so it is deleted, unless it is gone already.
    if (before) steps.push({ do: 'restore', book, id, record: before });
    else if (current) steps.push({ do: 'delete', book, id });
  }
  // "Undo the call with mum" may not mean the last action.
  const namesSomething = contentWords(scene.request, WORDS_OF_UNDOING).length > 0;
  const { report } = last.reversal;
  const offer = `Undo "${report}"?${edited ? ' It has been changed since, and that change would be lost too.' : ''}`;
  const memory = last.reversal.takesBack ? ({ do: 'take-back', turnId: last.turnId } as const) : undefined;
  const plan = { type: 'undo', steps, memory, offer, report: `Undone: ${report}`, undoes: last.turnId };
  return {
    plan,
    confirm:
      edited || namesSomething || !last.inThisConversation || Boolean(actions[0]?.forgot ?? actions[0]?.irreversible),
  };
}
