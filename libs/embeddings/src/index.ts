export { createEmbedder, type EmbedderOptions } from './create-embedder';
export type { Embedder, Hindrance } from './embedder';
export { embedWhole } from './embed-whole';
export { ModelFiles } from './onnx/model-files';
