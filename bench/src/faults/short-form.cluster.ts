import { runRound } from './run-round';
import { Stage } from './stage';
import { violationsIn } from './violations-in';

// `npm run test:faults` holds requests to their deadline. On a busy machine they only have to end.
const LIMIT_MILLISECONDS = 100_000;

// The services die early, so that the wait for their locks passes during the other faults.
test.each([
  [
    'cluster',
    [
      'kill Redis, which comes back with its data',
      'kill every service',
      'kill MongoDB',
      'kill the vector server',
      'empty Redis while it runs',
    ],
  ],
  ['embedded', ['kill the embedded process', 'fill the data folder', 'kill every node']],
])('the %s profile keeps its promises under faults', async (profile, faults) => {
  const stage = await Stage.start(profile, false, {});
  try {
    const history = await runRound(stage, { seed: 1, faults, paceMs: 400, limitMs: LIMIT_MILLISECONDS });
    expect(violationsIn(history, LIMIT_MILLISECONDS)).toEqual([]);
    expect(history.claims.filter(({ acknowledged }) => acknowledged)).not.toEqual([]);
    expect(history.exchanges.filter(({ ending }) => ending.kind !== 'answer')).not.toEqual([]);
  } finally {
    await stage.remove();
  }
});
