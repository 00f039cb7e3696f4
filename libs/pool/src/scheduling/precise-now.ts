const MICROSECOND = 0.001;
let last = 0;

/** The time, but never the same twice, since turns are taken in the order of these. */
export function preciseNow(): number {
  return (last = Math.max(Date.now(), last + MICROSECOND));
}
