import { IANAZone, Info, type Zone } from 'luxon';
import { MINUTE, offsetAt } from './wall-time';

class RememberingZone extends IANAZone {
  override offset(instant: number): number {
    return offsetAt(instant, this.name) / MINUTE;
  }
}

const zones = new WeakMap<Zone, Zone>();

/** Luxon's zone of this name, except that it does not ask Intl for every offset. */
export function quickZone(name: string): Zone {
  const plain = Info.normalizeZone(name);
  if (plain.type !== 'iana') return plain;
  const quick = zones.get(plain) ?? new RememberingZone(plain.name);
  zones.set(plain, quick);
  return quick;
}
