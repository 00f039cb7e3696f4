import type { Schemas } from '@edgeai/client';
import { aligned } from '../output/aligned';
import { printEither } from '../output/print';

type Run = Schemas['Run'];

const FIGURES = [
  ['Answered', 'completed', 0],
  ['Failed', 'failed', 0],
  ['Exact', 'exactMatch', 3],
  ['F1', 'tokenF1', 3],
  ['Similarity', 'similarity', 3],
  ['Median ms', 'medianLatencyMs', 0],
  ['p95 ms', 'p95LatencyMs', 0],
  ['Tokens/s', 'tokensPerSecond', 1],
] as const;

function comparisonOf(reports: NonNullable<Run['comparison']>): string[] {
  const shown = FIGURES.filter(([, name]) => reports.some((report) => report[name] !== null));
  const rows = reports.map((report) => [
    report.model,
    ...shown.map(([, name, decimals]) => report[name]?.toFixed(decimals) ?? '-'),
  ]);
  const errors = reports.flatMap(({ model, firstError }) =>
    firstError === null ? [] : `First error of ${model}: ${firstError}`,
  );
  return [aligned([['Model', ...shown.map(([title]) => title)], ...rows]), ...errors];
}

export function printRun(run: Run, asJson: boolean): void {
  const { id, status, counts, comparison, errors, holdUp } = run;
  const lines = [
    `${id} ${status}${counts.total > 0 ? `: ${counts.completed} answered and ${counts.failed} failed of ${counts.total}` : ''}`,
    ...(holdUp === null ? [] : [`Waiting: ${holdUp}`]),
    ...errors.map(({ message }) => message),
    ...(comparison && counts.total > 0 ? comparisonOf(comparison) : []),
  ];
  printEither({ json: asJson }, run, lines.join('\n'));
}
