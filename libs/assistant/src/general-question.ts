import { hasCode } from '@edgeai/errors';
import { isQuestion } from '@edgeai/schemas';
import { answerFrom, quoted } from './passages/answer-from';
import { findPassages } from './passages/find-passages';
import { answerWithModel } from './prompt/answer-with-model';
import type { Handled, Scene } from './scene';

/** The model gets none of the user's records, only passages of their documents that clearly match. */
export async function handleGeneralQuestion(scene: Scene): Promise<Handled> {
  const found = (await scene.hasDocuments()) ? await findPassages(scene, { in: ['documents'], strict: true }) : [];
  if (found.length > 0) return answerFrom(scene, found, { mayGoBeyond: true });
  try {
    return await answerWithModel(scene);
  } catch (error) {
    if (!hasCode(error, 'model_unavailable') || !isQuestion(scene.message)) throw error;
    // "What is the wifi password?" only sounds general.
    const own = await findPassages(scene, { in: ['journal', 'voice-notes', 'connections'], strict: true });
    if (own.length === 0) throw error;
    return quoted(scene, own);
  }
}
