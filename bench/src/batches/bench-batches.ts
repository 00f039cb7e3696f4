// Whether a batch survives faults, and runs in flat memory: bench:batches [faults] [memory] [--cluster]
import { benchFaults } from './bench-faults';
import { benchMemory } from './bench-memory';

const parts = { faults: benchFaults, memory: () => benchMemory(process.argv.includes('--cluster')) };
const named = Object.entries(parts).filter(([name]) => process.argv.includes(name));

console.log('The nodes are simulated: each echoes its prompt. Everything else is real.');
for (const [name, measure] of named.length > 0 ? named : Object.entries(parts)) {
  const isMet = await measure();
  console.log(`${name}: the target is ${isMet ? 'met' : 'MISSED'}`);
  if (!isMet) process.exitCode = 1;
}
