import { DomainError } from '@edgeai/errors';
import type { QuerySubtype } from '@edgeai/routing';
import type { Chat, Intent } from '@edgeai/schemas';
import { reachOf, recollect } from './memory/recollect';
import { answerWithModel } from './prompt/answer-with-model';
import { handleQuery } from './queries/handle-query';
import type { Handled, Scene } from './scene';
import { offeredTools } from './tools/offered-tools';

const ABOUT_AN_IMAGE =
  /\b(the|that|this|those|these|my|first|second|last) (photo|picture|pic|image|screenshot|scan)s?\b/i;

const noModel: Chat = () => Promise.reject(new DomainError('model_unavailable', 'Only the records are wanted.'));

/** Those of this message, or of the last one that had any if this one refers to them. */
export async function imagesOf(scene: Scene): Promise<string[]> {
  if (scene.options.images) return scene.loadImages(scene.turnId);
  const shown = ABOUT_AN_IMAGE.test(scene.request) ? scene.history.findLast(({ hadImages }) => hadImages) : undefined;
  return shown?.turnId === undefined ? [] : scene.loadImages(shown.turnId);
}

/**
 * A message with images or a schema, which only a model can answer. It changes nothing: an image can hold anyone's
 * words, and with a schema "Lunch with Maya on Friday" asks for its fields.
 */
export async function handleSpecialRequest(scene: Scene, intent: Intent, images: string[]): Promise<Handled> {
  const plain = { ...scene, chat: noModel, options: {} };
  const found = intent.type === 'app_query' ? await handleQuery(plain, intent.subtype as QuerySubtype) : undefined;
  const [recollection, tools] = await Promise.all([
    recollect(scene, reachOf(scene)),
    offeredTools(scene, found !== undefined),
  ]);
  const material = { records: found && { text: found.reply }, recollection, images };
  const answer = await answerWithModel(scene, { ...material, tools: tools.filter(({ isReadOnly }) => isReadOnly) });
  return { ...answer, data: found?.data, sources: [...(found?.sources ?? []), ...(answer.sources ?? [])] };
}
