// Measures routing with no model: npm run eval:routing -- FILE
import { DomainError } from '@edgeai/errors';
import { classify } from '@edgeai/routing';
import { type Outcome, outcomeOf } from './outcome-of';
import { readRows } from './read-rows';
import { report } from './report';

const [file, ...extra] = process.argv.slice(2);
if (file === undefined || extra.length > 0) {
  throw new DomainError('invalid_request', 'Usage: npm run eval:routing -- FILE (JSON lines with "text" and "intent")');
}
const rows = readRows(file);

const loading = performance.now();
await outcomeOf({ text: 'The first message unpacks the weights', intent: 'general' }, classify);
const start = performance.now();
const outcomes: Outcome[] = [];
for (const row of rows) outcomes.push(await outcomeOf(row, classify));
const each = (performance.now() - start) / rows.length;

console.log(report(outcomes));
console.log(`Time: ${each.toFixed(3)} ms a message, after ${(start - loading).toFixed(0)} ms for the first`);
