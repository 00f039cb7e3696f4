import type { ReactNode } from 'react';
import { WideTable } from '../shared/wide-table';
import { measuresOf, type ModelReport } from './measures';

export function ComparisonTable({ reports }: { reports: ModelReport[] }): ReactNode {
  const measures = measuresOf(reports);
  return (
    <WideTable
      label="Comparison"
      head={['Model', 'Answered', 'Failed', ...measures.map(({ name }) => name)]}
      rows={reports.map((report) => [
        report.model,
        report.completed,
        report.failed,
        ...measures.map(({ key, format }) => (report[key] === null ? '–' : format(report[key]))),
      ])}
    />
  );
}
