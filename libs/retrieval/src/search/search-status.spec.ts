import { Embedders } from '../indexing/embedders';
import { INDEX_FORMAT } from '../indexing/index-plan';
import { searchStatus } from './search-status';

const hindrance = { detail: 'Downloading.', progress: { completedBytes: 1, totalBytes: 2 } };
const embedders = new Embedders((model) => ({ hindrance: model === 'away' ? hindrance : undefined }));
const of = (model, format = INDEX_FORMAT) => ({ collection: model, model, format });
const hybrid = { mode: 'hybrid', embeddingModel: 'old' };
const lexical = { mode: 'lexical', embeddingModel: null };
const towards = (embeddingModel) => ({ reindexing: { embeddingModel } });

test.each([
  ['a model that works', { wanted: 'old', active: of('old') }, hybrid],
  ['no model', { wanted: 'none', active: of('none') }, { ...lexical, detail: expect.stringContaining('is none') }],
  [
    'a model that is away',
    { wanted: 'away', active: of('away') },
    { ...lexical, embeddingModel: 'away', ...hindrance },
  ],
  ['a change not yet begun', { wanted: 'new', active: of('old') }, { ...hybrid, ...towards('new') }],
  ['a change under way', { wanted: 'new', active: of('old'), building: of('new') }, { ...hybrid, ...towards('new') }],
  ['a change to no model', { wanted: 'none', active: of('old') }, { ...hybrid, ...towards(null) }],
  ['a change that waits for its model', { wanted: 'away', active: of('old') }, { ...hybrid, ...hindrance }],
  ['a first model that is away', { wanted: 'away', active: of('none') }, { ...lexical, ...hindrance }],
  [
    'a first model',
    { wanted: 'new', active: of('none') },
    { ...lexical, ...towards('new'), detail: expect.stringContaining('being rebuilt') },
  ],
  ['a lost index', { wanted: 'old', active: of('old'), filling: {} }, { ...hybrid, ...towards('old') }],
  ['an older format', { wanted: 'old', active: of('old', 0) }, { ...hybrid, ...towards('old') }],
])('the status of %s', (_name, plan, status) => {
  expect(searchStatus({ retired: [], ...plan }, embedders)).toEqual(status);
});
