/** By nearest rank. */
export function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((one, other) => one - other)[Math.ceil(share * samples.length) - 1] ?? NaN;
}
