import type { Embedder } from '../embedder';

export interface ModelTraits extends Pick<Embedder, 'window' | 'cosines'> {
  queryPrefix: string;
  passagePrefix: string;
}

const PLAIN: ModelTraits = { queryPrefix: '', passagePrefix: '', window: 256, cosines: { related: 0.5, close: 0.7 } };
const FOR_SEARCH = 'Represent this sentence for searching relevant passages: ';

/** Ollama adds none of the prefixes that these models were trained with. Longer passages would crowd a small prompt. */
const families: [RegExp, Partial<ModelTraits>][] = [
  [/^all-minilm/, { cosines: { related: 0.3, close: 0.5 } }],
  [
    /^nomic-embed-text/,
    {
      queryPrefix: 'search_query: ',
      passagePrefix: 'search_document: ',
      window: 384,
      cosines: { related: 0.6, close: 0.72 },
    },
  ],
  [/^mxbai-embed-large/, { queryPrefix: FOR_SEARCH, window: 384, cosines: { related: 0.55, close: 0.68 } }],
];

export function traitsOf(model: string): ModelTraits {
  const name = model.toLowerCase().replace(/^.*\//, '');
  return { ...PLAIN, ...families.find(([family]) => family.test(name))?.[1] };
}
