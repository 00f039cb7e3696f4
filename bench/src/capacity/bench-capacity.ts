// What a message, a passage and a user cost the cluster profile: npm run bench:capacity -- [messages] [pool] [users]
// It reports CPU time and not wall time, so other work on the machine matters little. Linux only.
import { benchMessages } from './bench-messages';
import { benchPoolWidth } from './bench-pool-width';
import { benchUsers } from './bench-users';

const parts = { messages: benchMessages, pool: benchPoolWidth, users: benchUsers };
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !(name in parts));
if (unknown.length > 0)
  throw new Error(`Unknown: ${unknown.join(', ')}. Name some of ${Object.keys(parts).join(', ')}.`);

for (const [name, run] of Object.entries(parts)) if (asked.length === 0 || asked.includes(name)) await run();
