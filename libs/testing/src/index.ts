import type { TicketServer } from './ticket-server';

export { ApiClient, type Answer, Refusal, type ServerEvent, textOf } from './api-client';
export { collectGarbage } from './collect-garbage';
export { Deployment, edgeai, isCluster, JWT_SECRET, startEdgeai } from './deployment';
export { EchoOllama } from './echo-ollama';
export { eventually } from './eventually';
export { FakeCollector } from './fake-collector';
export { FakeOllama, type HeldAnswer } from './fake-ollama';
export { FakeOpenAi } from './fake-openai';
export { FakeWhisper } from './fake-whisper';
export { instanceOf } from './instance-of';
export { realEmbedder } from './real-embedder';
export { startInstantOpenAi } from './instant-openai';
export { freePort, listenOnLoopback, type LoopbackServer, serveOnLoopback } from './loopback';
export { limitRows, limitTests } from './limit-tests';
export { located } from './located';
export { ManagedProcess } from './managed-process';
export {
  type RealServer,
  startLiteLlm,
  startLlamaServer,
  startMongodb,
  startOllama,
  startPrometheus,
  startQdrant,
  startRedis,
  startWhisper,
  TEST_MODEL,
  TEST_WHISPER_MODEL,
  testModelFile,
} from './real-servers';
export {
  deflatedSpaces,
  drawnPdf,
  lockedPdf,
  pdfFile,
  pdfLine,
  scannedPdf,
  wordFile,
  wordPackage,
  zipBomb,
  zipFile,
} from './sample-files';
export { readFolder, scratchFolder } from './scratch-folder';
export { scrape } from './scrape';
export { scriptedChat } from './scripted-chat';
export { type SimulatedNode, startSimulatedNode } from './simulated-node';
export { loraAdapter } from './lora-adapter';
export { speechFile } from './speech-file';

/** Loaded on first use, as only the chart's tests need a YAML parser. */
export function kubernetesTools(): Promise<typeof import('./kubernetes')> {
  return import('./kubernetes');
}

/** Loaded on first use, as the MCP SDK would slow down every test file. */
export async function startTicketServer(): Promise<TicketServer> {
  return (await import('./ticket-server')).startTicketServer();
}

/** Loaded on first use, as only one test file needs a Dockerfile parser. */
export function imageTools(): Promise<typeof import('./image')> {
  return import('./image');
}
