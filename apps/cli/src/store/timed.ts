/** Adds to a report the time that it took. */
export async function timed<Report extends object>(work: () => Promise<Report>): Promise<Report & { seconds: number }> {
  const began = performance.now();
  const report = await work();
  return { ...report, seconds: Math.round(performance.now() - began) / 1000 };
}
