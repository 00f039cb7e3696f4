import type { Schemas } from '@edgeai/client';
import { formatDuration } from '../shared/format-duration';

export type ModelReport = NonNullable<Schemas['Run']['comparison']>[number];

export interface Measure {
  key: 'exactMatch' | 'tokenF1' | 'similarity' | 'medianLatencyMs' | 'p95LatencyMs' | 'tokensPerSecond';
  name: string;
  format: (value: number) => string;
  /** A score from 0 to 1. */
  isShare?: true;
  lowerIsBetter?: true;
}

const percent = (value: number): string => `${Math.round(value * 100)}%`;

const MEASURES: Measure[] = [
  { key: 'exactMatch', name: 'Exact match', format: percent, isShare: true },
  { key: 'tokenF1', name: 'Token F1', format: percent, isShare: true },
  { key: 'similarity', name: 'Similarity', format: percent, isShare: true },
  { key: 'medianLatencyMs', name: 'Median time', format: formatDuration, lowerIsBetter: true },
  { key: 'p95LatencyMs', name: '95th percentile', format: formatDuration, lowerIsBetter: true },
  { key: 'tokensPerSecond', name: 'Tokens a second', format: (value) => value.toFixed(1) },
];

/** Those that some model has a figure for. */
export function measuresOf(reports: ModelReport[]): Measure[] {
  return MEASURES.filter(({ key }) => reports.some((report) => report[key] !== null));
}
