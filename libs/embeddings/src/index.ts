export { createEmbedder } from './create-embedder';
export type { Embedder } from './embedder';
export { embedWhole } from './embed-whole';
export { ModelFiles } from './onnx/model-files';
