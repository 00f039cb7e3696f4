/** Text in a legacy encoding forms valid sequences only by chance, so far more of them than faults means UTF-8. */
export function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString();
  const damaged = text.match(/\ufffd/g)?.length ?? 0;
  return (text.match(/[\u0080-\ufffc]/g)?.length ?? 0) > damaged * 2;
}
