export { chunk } from './chunking/chunk';
export { IndexBacklog } from './indexing/index-backlog';
export { IndexKeeper } from './indexing/index-keeper';
export { IndexPlans } from './indexing/index-plans';
export { Indexer } from './indexing/indexer';
export { Embedders } from './indexing/embedders';
export { Searcher } from './search/searcher';
export { searchStatus } from './search/search-status';
export { followedRecords, sourcesOf } from './sources/sources-of';
