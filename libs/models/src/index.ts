export { createModelBackends } from './create-model-backends';
export { ModelHost } from './model-host';
