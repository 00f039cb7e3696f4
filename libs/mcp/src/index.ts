export { answerMcp, type ServedTool } from './answer-mcp';
export { McpServers } from './mcp-servers';
export { readMcpConfig } from './read-mcp-config';
export type { RemoteTool } from './remote-tool';
