export { answerExactly, type ExactAnswer } from './answer-exactly';
export { mcpOffer } from './mcp-offer';
export { runTool, type ToolOutcome } from './run-tool';
export type { Shelves, Tool, ToolContext } from './tool';
export { Toolbox } from './toolbox';
export { toolContext } from './tool-context';
