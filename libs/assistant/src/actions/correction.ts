import { readWhen } from '@edgeai/dates';
import { memoOf } from '../memo';
import { dateContext, type Scene } from '../scene';
import type { Draft } from './draft';

const SECOND_THOUGHTS = /^(?:(?:no|oh|oops|sorry|wait|actually|i meant|i mean|make (?:it|that))[ ,.]+)*/i;

/** A fragment that amends the action just done, as the request that it stands for. */
export function correctionOf(scene: Scene): Pick<Draft, 'type' | 'message' | 'doubtful'> | undefined {
  const [change] = memoOf(scene.history.at(-1)).reversal?.changes ?? [];
  if (!change) return undefined;
  const fragment = scene.request.replace(SECOND_THOUGHTS, '');
  if (change.book !== 'calendar') {
    const takesBack = !change.before && /^(delete|remove|cancel|scratch) (that|it|this)( one| entry)?$/i.test(fragment);
    return takesBack ? { type: 'undo', message: 'undo', doubtful: true } : undefined;
  }
  if (!scene.focus.event || scene.message.trimEnd().endsWith('?')) return undefined;
  const { status, rest } = readWhen(fragment, dateContext(scene));
  return status === 'found' && /^(instead)?$/i.test(rest)
    ? { type: 'move_event', message: `move it to ${fragment}`, doubtful: false }
    : undefined;
}
