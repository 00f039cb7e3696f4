import { DAY, firstDayOf, HOUR, offsetAt } from '@edgeai/calendar';
import { timeZoneSchema } from '@edgeai/schemas';
import type { Component } from '../lines/read-components';
import { textOf } from '../lines/text-value';
import { badRecord, quoted } from '../report';
import { WINDOWS_ZONES, zoneByName, zonesByLabel } from './zone-by-name';
import { readOffset, ZoneDefinition } from './zone-definition';

export interface ResolvedZone {
  zone: string;
  /** Why `zone` may not be what the file means. */
  doubt?: string;
  /** The file's own offset for a wall time, where no IANA zone has the same rules. */
  offsetOf?: (wall: number) => number;
}

/** Each costs milliseconds, and no real calendar has as many pairs of an unknown zone and a year. */
const MAX_LOOKUPS = 2000;
/** Where several zones have the same rules, the best known is the least surprising. */
const WELL_KNOWN = [
  'UTC',
  'Europe/London',
  'Europe/Berlin',
  'Europe/Helsinki',
  'Asia/Kolkata',
  'Asia/Tokyo',
  'Australia/Sydney',
].concat(['New_York', 'Chicago', 'Denver', 'Los_Angeles'].map((city) => `America/${city}`));

type Year = ReturnType<ZoneDefinition['inYear']>;

function offsetIn({ initial, changes }: Year, wall: number): number {
  return (
    changes.findLast((change) => change.wall + Math.max(0, change.after - change.before) <= wall)?.after ?? initial
  );
}

/** Instants and the offset they must have: in each season, and on both sides of each change. */
function probesOf(rules: Year, year: number): [number, number][] {
  const seasons = [0, 6].map((month) => (firstDayOf(year, month) + 14) * DAY);
  return [
    ...seasons.map((wall): [number, number] => [wall, offsetIn(rules, wall)]),
    ...rules.changes.flatMap(({ wall, before, after }): [number, number][] => [
      [wall - before - HOUR / 2, offsetIn(rules, wall - 3 * HOUR)],
      [wall - before + HOUR / 2, after],
    ]),
  ];
}

/** Turns the TZIDs of one file into IANA zones, which is what events are stored in. */
export class Zones {
  private readonly blocks = new Map<string, Component>();
  private readonly named = new Map<string, string | undefined>();
  private readonly matched = new Map<string, ResolvedZone>();
  private lookups = 0;

  constructor(private readonly userZone: string) {}

  define(block: Component): void {
    this.blocks.set(textOf(block.first('TZID')) ?? '', block);
  }

  resolve(written: string, year: number): ResolvedZone {
    const tzid = written.slice(0, 200).replaceAll('\\', '');
    if (!this.named.has(tzid)) {
      this.spend();
      this.named.set(
        tzid,
        zoneByName(tzid) ?? zoneByName(textOf(this.blocks.get(tzid)?.first('X-LIC-LOCATION'))?.slice(0, 200) ?? ''),
      );
    }
    const zone = this.named.get(tzid);
    if (zone !== undefined) return { zone };
    const key = `${year} ${tzid}`;
    let resolved = this.matched.get(key);
    if (!resolved) this.matched.set(key, (resolved = this.infer(tzid, year)));
    return resolved;
  }

  private spend(): void {
    if (++this.lookups > MAX_LOOKUPS) throw badRecord('The file uses too many different time zones.');
  }

  private infer(tzid: string, year: number): ResolvedZone {
    this.spend();
    const block = this.blocks.get(tzid);
    const definition = block && ZoneDefinition.read(block);
    const hinted = zonesByLabel(tzid);
    if (definition) return this.closest(definition, year, [...hinted, this.userZone], tzid);

    const offset = readOffset(/(?:UTC|GMT|^) ?([+-]\d\d?(?:[:.]?\d\d)?)/i.exec(tzid)?.[1] ?? '');
    const standard = (zone: string): number =>
      Math.min(...[0, 6].map((month) => offsetAt(firstDayOf(year, month) * DAY, zone)));
    const zone = hinted.find((candidate) => offset === undefined || standard(candidate) === offset);
    if (zone !== undefined) return { zone };
    const guess =
      offset === undefined
        ? { zone: timeZoneSchema.safeParse(tzid).data ?? this.userZone }
        : this.closest(ZoneDefinition.fixed(offset), year, [], tzid);
    return {
      ...guess,
      doubt: `The file does not define the time zone ${quoted(tzid)}, so ${guess.zone} was used. Is that wrong? Put an IANA name in its place.`,
    };
  }

  private closest(definition: ZoneDefinition, year: number, likely: string[], tzid: string): ResolvedZone {
    const rules = definition.inYear(year);
    const probes = probesOf(rules, year);
    // A series goes on, and zones that agree in one year may part in later ones.
    const laterYear = Math.min(year + 10, 9998);
    const laterProbes = probesOf(definition.inYear(laterYear), laterYear);
    const misses = (zone: string, list: [number, number][]): number =>
      list.filter(([at, offset]) => offsetAt(at, zone) !== offset).length;
    let best = { zone: this.userZone, now: Infinity, later: Infinity };
    for (const zone of [...likely, ...WELL_KNOWN, ...WINDOWS_ZONES.values()]) {
      if (misses(zone, probes.slice(0, 2)) > 0) continue;
      const [now, later] = [misses(zone, probes), misses(zone, laterProbes)];
      if (now < best.now || (now === best.now && later < best.later)) best = { zone, now, later };
      if (now + later === 0) break;
    }
    if (best.now === 0) return { zone: best.zone };
    const doubt = `No IANA zone has the rules of ${quoted(tzid)}, so the event is kept in ${best.zone}. Its start is exact, but repeats may be off.`;
    return { zone: best.zone, doubt, offsetOf: (wall) => offsetIn(rules, wall) };
  }
}
