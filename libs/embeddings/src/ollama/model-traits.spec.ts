import { traitsOf } from './model-traits';

test.each([
  ['nomic-embed-text', 'search_query: ', 'search_document: ', 384],
  ['nomic-embed-text:v1.5', 'search_query: ', 'search_document: ', 384],
  ['hf.co/nomic-ai/Nomic-Embed-Text-v1.5-GGUF:Q8_0', 'search_query: ', 'search_document: ', 384],
  ['mxbai-embed-large:335m', 'Represent this sentence for searching relevant passages: ', '', 384],
  ['all-minilm:l6-v2', '', '', 256],
  ['nomic-embed-text/another', '', '', 256],
])('%s has its prefixes and window', (model, queryPrefix, passagePrefix, window) => {
  const { cosines, ...traits } = traitsOf(model);
  expect(traits).toEqual({ queryPrefix, passagePrefix, window });
  expect(cosines.related).toBeLessThan(cosines.close);
});
