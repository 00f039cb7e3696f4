// Whether EdgeAI keeps its promises under faults: test:faults [--seed 1] [--pace 250] [--profile NAME] [--fault NAME]…
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { percentile } from '../percentile';
import { Random } from '../random';
import { type FaultName, faults } from './faults';
import { fullPlan } from './full-plan';
import type { History } from './history';
import { inPrivateMounts } from './in-private-mounts';
import { runRound } from './run-round';
import { DEADLINE_SECONDS, profiles, Stage } from './stage';
import { summaryOf } from './summary-of';
import { violationsIn } from './violations-in';

/** A follower looks at the store every 2 s and allows 2 s more, and each look may wait for a dead backend. */
const LIMIT_MILLISECONDS = (DEADLINE_SECONDS + 15) * 1000;
/** The product's own time limit for a backend, so that a freeze is noticed as it would be. */
const SETTINGS = { EDGEAI_BACKEND_TIMEOUT_MS: undefined };

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    pace: { type: 'string', default: '250' },
    profile: { type: 'string', multiple: true, default: [...profiles] },
    fault: { type: 'string', multiple: true },
    'in-private-mounts': { type: 'boolean' },
  },
});
const chosen = z
  .object({
    seed: z.coerce.number().int(),
    pace: z.coerce.number().positive(),
    profile: z.array(z.enum(profiles)),
    fault: z.array(z.enum(Object.keys(faults) as FaultName[])).optional(),
  })
  .parse(values);

const mayMount = inPrivateMounts('bench/src/faults/test-faults.ts');
if (!mayMount)
  console.log("No mount namespace is allowed: a file size limit stands in, and no backend's disk is filled.");

function keepLogs({ deployment }: Stage): void {
  const file = join(mkdtempSync(join(tmpdir(), 'edgeai-faults-')), 'services.log');
  writeFileSync(file, deployment.logs);
  console.log(`The services' logs are in ${file}`);
}

const histories: History[] = [];
const recoveries = new Map<string, number[]>();
let violations = 0;

for (const profile of chosen.profile) {
  const random = new Random(chosen.seed);
  const stage = await Stage.start(profile, mayMount, SETTINGS);
  const onRecovery = (fault: FaultName, ms: number): void => {
    const name = `${profile}: ${fault}`;
    recoveries.set(name, [...(recoveries.get(name) ?? []), Math.round(ms)]);
    console.log(`${new Date().toISOString()} ${name}; serving again after ${Math.round(ms)} ms`);
  };
  try {
    for (const round of chosen.fault ? [chosen.fault] : fullPlan(profile, random, mayMount)) {
      const [seed, paceMs] = [random.below(2 ** 32), chosen.pace * (stage.ollama ? 4 : 1)];
      const history = await runRound(stage, { seed, faults: round, paceMs, limitMs: LIMIT_MILLISECONDS, onRecovery });
      const found = violationsIn(history, LIMIT_MILLISECONDS);
      for (const { rule, detail } of found) console.log(`VIOLATED, ${rule}: ${detail}`);
      console.log(`Checked: ${JSON.stringify(summaryOf([history]))}`);
      histories.push(history);
      violations += found.length;
      if (found.length > 0) keepLogs(stage);
      if (history.stalls.length > 0) break;
    }
  } finally {
    await stage.remove();
  }
}

const rows = [...recoveries].map(([fault, times]) => ({
  fault,
  count: times.length,
  medianMs: percentile(times, 0.5),
  slowestMs: Math.max(...times),
}));
console.table(rows.toSorted((one, other) => one.fault.localeCompare(other.fault)));
const total = rows.reduce((sum, { count }) => sum + count, 0);
console.table({ seed: chosen.seed, faults: total, ...summaryOf(histories), violations });
// A wait that was given up on may still be polling.
process.exit(violations === 0 ? 0 : 1);
