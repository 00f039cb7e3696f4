const NAMED = new Map([
  [7, 'Every week'],
  [14, 'Every two weeks'],
  [30, 'Every month'],
  [90, 'Every three months'],
  [180, 'Every six months'],
  [365, 'Every year'],
]);

export const USUAL_CADENCES = [...NAMED.keys()];

export function cadenceName(days: number): string {
  return NAMED.get(days) ?? (days === 1 ? 'Every day' : `Every ${days} days`);
}
