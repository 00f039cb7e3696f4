export function secondsOf(milliseconds: number): number {
  return Math.floor(milliseconds / 1000);
}
