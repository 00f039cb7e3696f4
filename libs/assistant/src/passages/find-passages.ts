import { isEnglish } from '@edgeai/routing';
import { type EvidenceRequest, type Hit, MAX_QUERY_CHARACTERS } from '@edgeai/schemas';
import type { Scene } from '../scene';

const PASSAGES = 5;
const GOES_ON = /^(and|what about|how about)\b|\b(it|its|that|they|them|their|those|he|she|him|her|his)\b/i;

export function isForeign({ request, mentions }: Scene): boolean {
  return !isEnglish(
    request,
    mentions.map(({ name }) => name),
  );
}

/** The passages that bear on the message. One that only goes on from the last is searched together with it. */
export async function findPassages(scene: Scene, scope: Pick<EvidenceRequest, 'in' | 'match'>): Promise<Hit[]> {
  const search = (query: string): Promise<Hit[] | undefined> =>
    scene.findEvidence({
      ...scope,
      isForeign: isForeign(scene),
      query: query.slice(0, MAX_QUERY_CHARACTERS),
      limit: PASSAGES,
    });
  const found = await search(scene.request);
  const last = scene.history.at(-1);
  if (found?.length !== 0 || !last?.hadSources || !GOES_ON.test(scene.request)) return found ?? [];
  return (await search(`${last.message} ${scene.request}`)) ?? [];
}
