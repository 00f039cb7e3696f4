import { hasCode } from '@edgeai/errors';
import type { Hit } from '@edgeai/schemas';
import { answerWithModel } from '../prompt/answer-with-model';
import type { Handled, Scene } from '../scene';
import { citation, withinBudget } from './cite';

const NO_MODEL = 'There is no language model to answer that, but this may help.';

/** With no model to word an answer, `plain` is the answer. */
export async function unlessNoModel(answer: Promise<Handled>, plain: Handled): Promise<Handled> {
  try {
    return { ...plain, ...(await answer) };
  } catch (error) {
    if (!hasCode(error, 'model_unavailable')) throw error;
    return plain;
  }
}

function material(scene: Scene, found: readonly Hit[], records: string): { text: string; sources: Hit[] } {
  const sources = withinBudget(found, scene);
  const lines = [records, ...sources.map((hit, position) => citation(hit, position, scene))];
  return { text: lines.filter(Boolean).join('\n'), sources };
}

export function quoted(scene: Scene, found: readonly Hit[], records = ''): Handled {
  const { text, sources } = material(scene, found, records);
  return { reply: `${NO_MODEL}\n${text}`, sources };
}

/** One model call on these passages and records. `mayGoBeyond` lets the model add what it knows itself. */
export function answerFrom(
  scene: Scene,
  found: readonly Hit[],
  { records = '', mayGoBeyond = false } = {},
): Promise<Handled> {
  const { text, sources } = material(scene, found, records);
  const grounds = text === '' ? undefined : { text, isNumbered: sources.length > 0, mayGoBeyond };
  return unlessNoModel(answerWithModel(scene, grounds), quoted(scene, found, records));
}
