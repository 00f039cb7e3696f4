import type { History } from './history';

/** How much the rounds did, and how their requests ended. */
export function summaryOf(histories: readonly History[]): Record<string, number> {
  const exchanges = histories.flatMap((history) => history.exchanges);
  const claims = histories.flatMap((history) => history.claims);
  const endings: Record<string, number> = {};
  for (const { ending } of exchanges) {
    const name = `ended in ${ending.kind === 'error' ? String(ending.code) : ending.kind}`;
    endings[name] = (endings[name] ?? 0) + 1;
  }
  return {
    requests: exchanges.length,
    ...endings,
    'slowest request, ms': exchanges.reduce((slowest, { ms }) => Math.max(slowest, ms), 0),
    'records acknowledged': claims.filter(({ acknowledged }) => acknowledged).length,
    'records in doubt': claims.filter(({ acknowledged }) => !acknowledged).length,
    'streamed answers': histories.flatMap(({ answers }) => answers).length,
    batches: histories.filter(({ batch }) => batch).length,
  };
}
