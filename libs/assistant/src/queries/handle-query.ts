import { hasCode } from '@edgeai/errors';
import { answerWithModel } from '../prompt/answer-with-model';
import type { Handled, Scene } from '../scene';
import { reconnect } from './reconnect';
import { selectSlice } from './slices';

/** With no model to word them, the records themselves are the answer. */
async function worded(scene: Scene, plain: Handled): Promise<Handled> {
  try {
    return { ...plain, ...(await answerWithModel(scene, plain.reply)) };
  } catch (error) {
    if (!hasCode(error, 'model_unavailable')) throw error;
    return plain;
  }
}

export async function handleQuery(scene: Scene, subtype: string): Promise<Handled> {
  if (subtype === 'reconnect') {
    const exact = await reconnect(scene);
    return scene.profile.phrasing === 'model' ? worded(scene, exact) : exact;
  }
  return worded(scene, { reply: (await selectSlice(scene, subtype)) || 'Nothing has been saved there yet.' });
}
