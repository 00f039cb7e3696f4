import { hasCode } from '@edgeai/errors';
import { isQuestion } from '@edgeai/schemas';
import { asksNothing, tells } from './memory/memory-intent';
import { reachOf, recollect } from './memory/recollect';
import { answerFrom, quoted } from './passages/answer-from';
import { findPassages } from './passages/find-passages';
import { answerWithModel } from './prompt/answer-with-model';
import type { Handled, Scene } from './scene';
import { offeredTools } from './tools/offered-tools';

async function withoutModel(scene: Scene): Promise<Handled | undefined> {
  if (tells(scene.message, scene.history) && asksNothing(scene.message)) return { reply: 'Noted.' };
  if (!isQuestion(scene.message)) return undefined;
  // "What is the wifi password?" only sounds general.
  const own = await findPassages(scene, {
    in: ['knowledge', 'journal', 'voice-notes', 'connections'],
    match: 'strict',
  });
  return own.length > 0 ? quoted(scene, own) : undefined;
}

/** The model gets none of the user's records, only facts that bear on the message and passages that clearly match. */
export async function handleGeneralQuestion(scene: Scene): Promise<Handled> {
  const [found, recollection, tools] = await Promise.all([
    scene.documents
      .hasAny(scene.userId)
      .then((any) => (any ? findPassages(scene, { in: ['documents'], match: 'strict' }) : [])),
    recollect(scene, reachOf(scene)),
    offeredTools(scene, false),
  ]);
  if (found.length > 0) return answerFrom(scene, found, { mayGoBeyond: true, recollection, tools });
  try {
    return await answerWithModel(scene, { recollection, tools });
  } catch (error) {
    const plain = hasCode(error, 'model_unavailable') && (await withoutModel(scene));
    if (!plain) throw error;
    return plain;
  }
}
