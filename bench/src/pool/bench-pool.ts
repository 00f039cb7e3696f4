// The pool beside calling its nodes directly: npm run bench:pool -- [latency] [throughput] [simulated]
import { onRealOllama } from './on-real-ollama';
import { onSimulatedNodes } from './on-simulated-nodes';

const PARTS = ['latency', 'throughput', 'simulated'];

const named = process.argv.slice(2);
if (named.some((part) => !PARTS.includes(part))) throw new Error(`The parts are ${PARTS.join(', ')}`);
const wants = (part: string): boolean => named.length === 0 || named.includes(part);

const real = { latency: wants('latency'), throughput: wants('throughput') };
const rows = [
  ...(real.latency || real.throughput ? await onRealOllama(real) : []),
  ...(wants('simulated') ? await onSimulatedNodes() : []),
];
console.table(rows);
if (rows.some(({ met }) => met === false)) process.exitCode = 1;
