import type { Retraction, Statement } from '../statement';

/** Each retraction once, and none that touches one of the statements, so that the two can be applied in either order. */
export function harmlessTo(statements: Statement[], retractions: Retraction[]): Retraction[] {
  const harmless = retractions.filter(
    ({ slot, value }) =>
      !statements.some(({ meaning }) => meaning?.slot === slot && (value ?? meaning.value) === meaning.value),
  );
  return [...new Map(harmless.map((one) => [`${one.slot}=${one.value ?? ''}`, one])).values()];
}
