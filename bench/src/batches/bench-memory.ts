import { BatchDriver, isFlawless } from './batch-driver';
import { withNodes } from './with-nodes';

const SIZES = [5000, 50_000];
const TARGET = 1.3;
const SAMPLE_MILLISECONDS = 250;
const ROLES = ['gateway', 'intent-router', 'inference'] as const;

/** The peak resident megabytes of each process, from before the upload until after the download. */
function peaksOf(lines: number, asCluster: boolean): Promise<number[]> {
  return withNodes(1, asCluster, async (deployment) => {
    const processes = ROLES.slice(0, asCluster ? undefined : 1).map((role) => deployment.process(role));
    let peaks = processes.map(() => 0);
    const sample = (): void => {
      peaks = processes.map((each, at) => Math.max(peaks[at] ?? 0, each.megabytes()));
    };
    const sampling = setInterval(sample, SAMPLE_MILLISECONDS);
    try {
      const began = performance.now();
      const audit = await (await BatchDriver.submit(deployment, lines)).audit();
      if (!isFlawless(audit)) throw new Error(`The batch went wrong: ${JSON.stringify(audit)}`);
      console.log(`${lines} lines in ${Math.round((performance.now() - began) / 1000)} s`);
      sample();
      return peaks;
    } finally {
      clearInterval(sampling);
    }
  });
}

/** Whether ten times the lines take about the same memory. Each size gets new processes. */
export async function benchMemory(asCluster: boolean): Promise<boolean> {
  const measured = [];
  for (const lines of SIZES) measured.push(await peaksOf(lines, asCluster));
  const [small = [], large = []] = measured;
  const rows = small.map((megabytes, at) => ({
    process: asCluster ? ROLES[at] : 'embedded',
    'MB at 5,000': Math.round(megabytes),
    'MB at 50,000': Math.round(large[at] ?? NaN),
    ratio: Number(((large[at] ?? NaN) / megabytes).toFixed(2)),
  }));
  console.table(rows);
  return rows.every(({ ratio }) => ratio <= TARGET);
}
