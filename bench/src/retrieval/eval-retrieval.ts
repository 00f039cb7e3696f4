// nDCG@10 of POST /api/search on a corpus with relevance labels: npm run eval:retrieval -- DIR [--cluster] [--lexical]
import { readCorpus } from './corpus';
import { addDocuments, indexed, mean, search, withSearch } from './searching';

function discounted(isRelevant: readonly boolean[]): number {
  return isRelevant.slice(0, 10).reduce((sum, hit, rank) => sum + (hit ? 1 / Math.log2(rank + 2) : 0), 0);
}

const { documents, queries } = readCorpus();
await withSearch(async (deployment) => {
  const user = await deployment.user();
  const began = performance.now();
  const ids = await addDocuments(user, documents);
  await indexed(user);
  console.log(`${documents.length} documents indexed in ${((performance.now() - began) / 1000).toFixed(0)} s`);

  const idOf = new Map(documents.map(({ _id }, at) => [_id, ids[at]]));
  const scores: { gain: number; recall: number }[] = [];
  for (const { text, relevant } of queries) {
    const wanted = new Set(relevant.map((id) => idOf.get(id) ?? id));
    const found = (await search(user, text, 'documents')).map(({ id }) => wanted.has(id));
    const gain = discounted(found) / discounted([...wanted].map(() => true));
    scores.push({ gain, recall: found.filter(Boolean).length / wanted.size });
  }
  console.log(`nDCG@10 ${mean(scores.map(({ gain }) => gain)).toFixed(4)} over ${queries.length} queries`);
  console.log(`recall@10 ${mean(scores.map(({ recall }) => recall)).toFixed(4)}`);
});
