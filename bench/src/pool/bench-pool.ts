// The pool beside calling its nodes directly: npm run bench:pool -- [answers] [prompts] [throughput] [simulated]
import { onRealOllama } from './on-real-ollama';
import { onSimulatedNodes } from './on-simulated-nodes';

const PARTS = ['answers', 'prompts', 'throughput', 'simulated'];

const named = process.argv.slice(2);
if (named.some((part) => !PARTS.includes(part))) throw new Error(`The parts are ${PARTS.join(', ')}`);
const parts = named.length === 0 ? PARTS : named;

const rows = [
  ...(parts.some((part) => part !== 'simulated') ? await onRealOllama(parts) : []),
  ...(parts.includes('simulated') ? await onSimulatedNodes() : []),
];
console.table(rows);
if (rows.some(({ met }) => met === false)) process.exitCode = 1;
