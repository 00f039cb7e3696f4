import type { Keyring } from '@edgeai/crypto';
import type { Embedder } from '@edgeai/embeddings';
import { withTimeout } from '@edgeai/errors';
import { type EvidenceRequest, type Hit, searchKinds, type SearchRequest, type UserId } from '@edgeai/schemas';
import type { Vectors } from '@edgeai/vectors';
import type { Embedders } from '../indexing/embedders';
import type { IndexPlans } from '../indexing/index-plans';
import { unlessUnavailable } from '../indexing/unless-unavailable';
import type { Source } from '../sources/source';
import { HashedTerms } from '../terms/hashed-terms';
import { bearsOn } from './bears-on';
import { type Candidate, fuse } from './fuse';
import { type Passage, PassageReader } from './passage-reader';
import { bestOfEachRecord, withNeighbours } from './with-neighbours';

/** Passages in each of the two lists. */
const DEPTH = 200;
/** A passage that shares no word with the query, and lies this far below a related one, is no match at all. */
const UNRELATED_MARGIN = 0.15;
/** Room for a model to load. After it the search goes by words alone. */
const EMBEDDING_WAIT_MS = 4000;
const MAX_ROUNDS = 10;
const EVIDENCE_CHECKED = 30;
/** A passage with less than this share of the best one's score would only distract a small model. */
const EVIDENCE_SHARE = 0.5;

interface Ranking {
  reader: PassageReader;
  /** Absent when the query could not be embedded. */
  cosines: Embedder['cosines'] | undefined;
  rank(without: readonly string[]): Promise<{ candidates: Candidate[]; wasCut: boolean }>;
}

function withScore(hit: Hit, score: number): Hit {
  return { ...hit, score: Math.round(score * 10_000) / 10_000 };
}

export class Searcher {
  constructor(
    private readonly sources: readonly Source[],
    private readonly plans: IndexPlans,
    private readonly vectors: Vectors,
    private readonly embedders: Embedders,
    private readonly keyring: Keyring,
  ) {}

  /** One hit a record. A long document can fill both lists, and then the rest is searched without it. */
  search(userId: UserId, { query, limit, in: kinds = [...searchKinds] }: SearchRequest): Promise<Hit[]> {
    return this.ranked(userId, query, kinds, async (ranking) => {
      const [hits, seen]: [Hit[], string[]] = [[], []];
      for (let round = 0; round < MAX_ROUNDS; round++) {
        const { candidates, wasCut } = await ranking.rank(seen);
        const [records, ceiling] = [bestOfEachRecord(candidates), hits.at(-1)?.score ?? 1];
        seen.push(...records.map(({ recordId }) => recordId));
        while (hits.length < limit && records.length > 0) {
          const passages = await Promise.all(
            records.splice(0, limit - hits.length).map((each) => ranking.reader.read(each)),
          );
          hits.push(
            ...passages.flatMap((passage) => (passage ? [withScore(passage.hit, passage.hit.score * ceiling)] : [])),
          );
        }
        if (hits.length === limit || !wasCut) break;
      }
      return hits;
    });
  }

  evidence(userId: UserId, request: EvidenceRequest): Promise<Hit[]> {
    return this.ranked(userId, request.query, request.in, async (ranking) => {
      const { candidates } = await ranking.rank([]);
      const passages = await Promise.all(
        candidates.slice(0, EVIDENCE_CHECKED).map((each) => ranking.reader.read(each)),
      );
      const asked = { ...request, strict: request.match === 'strict' };
      const takesAny = request.match === 'any';
      const relevant = passages
        .filter(
          (passage): passage is Passage =>
            passage?.citable === true && (takesAny || bearsOn(asked, passage, ranking.cosines)),
        )
        .map(({ hit }) => hit)
        .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at);
      return relevant
        .filter(({ score }) => takesAny || score >= (relevant[0]?.score ?? 0) * EVIDENCE_SHARE)
        .slice(0, request.limit)
        .map((hit) => withScore(hit, hit.score));
    });
  }

  private ranked(
    userId: UserId,
    query: string,
    kinds: readonly string[],
    choose: (ranking: Ranking) => Promise<Hit[]>,
  ): Promise<Hit[]> {
    // The collection is named outright. The alias could move between embedding the query and sending it.
    return this.plans.use(async ({ active: { collection, model } }) => {
      const key = await this.keyring.keyOf(userId);
      const embedder = this.embedders.of(model);
      const dense = await withTimeout(
        unlessUnavailable(embedder?.embedQuery(query)),
        EMBEDDING_WAIT_MS,
        () => undefined,
      );
      const cosines = dense && embedder?.cosines;
      const leastCosine = (cosines?.related ?? 0) - UNRELATED_MARGIN;
      const terms = new HashedTerms(key).ofQuery(query);
      const reader = new PassageReader(this.sources, userId, key);
      const rank: Ranking['rank'] = async (without) => {
        const matches = await this.vectors.search(collection, userId, { kinds, without, dense, terms, limit: DEPTH });
        const wasCut = matches.sparse.length === DEPTH || (matches.dense[DEPTH - 1]?.score ?? -1) > leastCosine;
        return { candidates: await withNeighbours(fuse(matches, DEPTH, leastCosine), reader), wasCut };
      };
      return choose({ reader, cosines, rank });
    });
  }
}
