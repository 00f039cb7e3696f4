import { hasCode } from '@edgeai/errors';
import { type Hit, isQuestion, type SearchKind, searchTerms } from '@edgeai/schemas';
import { asksNothing, tells } from './memory/telling';
import { reachOf, recollect } from './memory/recollect';
import { answerFrom, quoted } from './passages/answer-from';
import { findPassages } from './passages/find-passages';
import { answerWithModel } from './prompt/answer-with-model';
import type { Handled, Scene } from './scene';
import { offeredTools } from './tools/offered-tools';

const ASKS_FOR_ONE_THING = /^(what|which|where|when|who)\b.*\bthe\b/i;
const OWN_NOTES: SearchKind[] = ['journal', 'voice-notes', 'connections'];

/** "What is the wifi password at the cabin?" only sounds general. A note has to have nearly all of its words. */
async function notesThatAnswer(scene: Scene): Promise<Hit[]> {
  const asked = searchTerms(scene.request);
  if (asked.length < 2 || !ASKS_FOR_ONE_THING.test(scene.request)) return [];
  return (await findPassages(scene, { in: OWN_NOTES, match: 'strict' })).filter(({ title, text }) => {
    const present = searchTerms(`${title} ${text}`);
    return asked.filter((term) => present.includes(term)).length >= Math.max(2, (asked.length * 2) / 3);
  });
}

async function passagesFor(scene: Scene): Promise<Hit[]> {
  const [hasDocuments, notes] = await Promise.all([scene.documents.hasAny(scene.userId), notesThatAnswer(scene)]);
  return [...notes, ...(hasDocuments ? await findPassages(scene, { in: ['documents'], match: 'strict' }) : [])];
}

async function withoutModel(scene: Scene): Promise<Handled | undefined> {
  if (tells(scene.message, scene.history) && asksNothing(scene.message)) return { reply: 'Noted.' };
  if (!isQuestion(scene.message)) return undefined;
  const own = await findPassages(scene, { in: ['knowledge', ...OWN_NOTES], match: 'strict' });
  return own.length > 0 ? quoted(scene, own) : undefined;
}

/** The model gets none of the user's records, only facts that bear on the message and passages that clearly match. */
export async function handleGeneralQuestion(scene: Scene): Promise<Handled> {
  const [found, recollection, tools] = await Promise.all([
    passagesFor(scene),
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
