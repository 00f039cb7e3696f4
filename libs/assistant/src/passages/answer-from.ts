import { hasCode } from '@edgeai/errors';
import type { Hit } from '@edgeai/schemas';
import { answerWithModel } from '../prompt/answer-with-model';
import type { Material } from '../prompt/context-of';
import type { Handled, Scene } from '../scene';
import { citation, withinBudget } from './cite';

const NO_MODEL = 'There is no language model to answer that, but this may help.';

interface Options extends Pick<Material, 'recollection' | 'tools'> {
  records?: string;
  /** Lets the model add what it knows itself. */
  mayGoBeyond?: boolean;
  /** Makes the answer for when there is no model out of the quoted passages. */
  plain?: (cited: Handled) => Promise<Handled>;
}

/** With no model to word an answer, `plain` gives it. */
export async function unlessNoModel(
  answer: Promise<Handled>,
  plain: () => Handled | Promise<Handled>,
): Promise<Handled> {
  try {
    return await answer;
  } catch (error) {
    if (!hasCode(error, 'model_unavailable')) throw error;
    return plain();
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

/** One model call on these passages and records. */
export function answerFrom(scene: Scene, found: readonly Hit[], options: Options = {}): Promise<Handled> {
  const { records = '', mayGoBeyond, plain, ...rest } = options;
  const { text, sources } = material(scene, found, records);
  const grounds = text === '' ? undefined : { text, isNumbered: sources.length > 0, mayGoBeyond };
  const worded = answerWithModel(scene, { records: grounds, ...rest }).then((answer) => ({
    ...answer,
    sources: [...sources, ...(answer.sources ?? [])],
  }));
  const cited = quoted(scene, found, records);
  return unlessNoModel(worded, () => plain?.(cited) ?? cited);
}
