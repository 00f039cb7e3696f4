import { type ContextOf, HandlesJob, type PayloadOf, type ResultOf } from '@edgeai/messaging';
import { Embedders, Indexer, IndexKeeper, IndexPlans, Searcher, searchStatus } from '@edgeai/retrieval';
import { Controller } from '@nestjs/common';

@Controller()
export class RagController {
  constructor(
    private readonly searcher: Searcher,
    private readonly indexer: Indexer,
    private readonly keeper: IndexKeeper,
    private readonly plans: IndexPlans,
    private readonly embedders: Embedders,
  ) {}

  @HandlesJob('search.query')
  search(request: PayloadOf<'search.query'>, { caller }: ContextOf<'search.query'>): ResultOf<'search.query'> {
    return this.searcher.search(caller.userId, request);
  }

  @HandlesJob('search.evidence')
  evidence(
    request: PayloadOf<'search.evidence'>,
    { caller }: ContextOf<'search.evidence'>,
  ): ResultOf<'search.evidence'> {
    return this.searcher.evidence(caller.userId, request);
  }

  @HandlesJob('search.status')
  async status(): ResultOf<'search.status'> {
    return searchStatus((await this.plans.repair()).document, this.embedders);
  }

  @HandlesJob('index.erase')
  async erase({ userId }: PayloadOf<'index.erase'>): ResultOf<'index.erase'> {
    await this.keeper.erase(userId);
    return {};
  }

  @HandlesJob('index.update')
  update(
    { collection }: PayloadOf<'index.update'>,
    { caller, signal }: ContextOf<'index.update'>,
  ): ResultOf<'index.update'> {
    return this.indexer.update(caller.userId, collection, signal);
  }
}
