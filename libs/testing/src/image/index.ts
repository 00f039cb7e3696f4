export { buildImage, copyContext } from './build-image';
export { startContainer } from './start-container';
