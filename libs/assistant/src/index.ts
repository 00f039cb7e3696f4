export { Assistant } from './assistant';
