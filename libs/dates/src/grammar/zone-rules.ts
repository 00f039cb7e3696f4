import { strict } from 'chrono-node/en';
import { FixedOffsetZone, IANAZone } from 'luxon';
import type { Meaning } from './piece';
import { type Rule, rule, timeDoubt } from './rule';

/** People write PST all year round, so these stand for a place and not for an offset. */
const PLACES: [string, string][] = [
  ['p[sd]?t|pacific|california|san francisco|seattle|la|west coast', 'America/Los_Angeles'],
  ['m[sd]?t|mountain', 'America/Denver'],
  ['c[sd]?t|central|texas|dallas|houston|austin', 'America/Chicago'],
  ['e[sd]?t|eastern|nyc?|boston|miami|dc|east coast', 'America/New_York'],
  ['bst|uk|british', 'Europe/London'],
  ['ces?t|central european|german|germany|munich|frankfurt', 'Europe/Berlin'],
  ['france|french', 'Europe/Paris'],
  ['india|indian|delhi|mumbai|bangalore|kolkata', 'Asia/Kolkata'],
  ['china|beijing', 'Asia/Shanghai'],
  ['jst|japan', 'Asia/Tokyo'],
  ['korea', 'Asia/Seoul'],
  ['ae[sd]?t', 'Australia/Sydney'],
  ['nz[sd]?t|nz|new zealand', 'Pacific/Auckland'],
];
const PLACE_PATTERNS = PLACES.map(([source, zone]) => [new RegExp(`^(?:${source})$`), zone] as const);
const AFTER_CLOCK = /(?:\d|[\d ][ap]\.?m\.?|noon|midnight|clock|\bat [a-z]+),? \(?(?:in )?$/;
const WHICH_ZONE = 'Which time zone do you mean?';

let cities: Map<string, string> | undefined;

function placeNamed(name: string): Meaning | undefined {
  cities ??= new Map(
    Intl.supportedValuesOf('timeZone').map((id) => [id.replace(/.*\//, '').replaceAll('_', ' ').toLowerCase(), id]),
  );
  const id = PLACE_PATTERNS.find(([pattern]) => pattern.test(name))?.[1] ?? cities.get(name);
  return id === undefined ? undefined : { kind: 'zone', zone: IANAZone.create(id) };
}

/** chrono knows some 200 abbreviations, and shows its table only by parsing. */
function abbreviated(name: string, reference: Date): Meaning | undefined {
  const offset = strict.parse(`12:00 ${name}`, { instant: reference })[0]?.start;
  return offset?.isCertain('timezoneOffset')
    ? { kind: 'zone', zone: FixedOffsetZone.instance(offset.get('timezoneOffset') ?? 0) }
    : undefined;
}

/** Time zones. Most names count only straight after a time. */
export const zoneRules: Rule[] = [
  rule('(?:utc|gmt)(?: ?([+-])(0?\\d|1[0-4])(?::?([0-5]\\d))?)?', ([sign, hours = '0', minutes = '0']) => ({
    kind: 'zone',
    zone: FixedOffsetZone.instance((sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))),
  })),
  rule('(?:africa|america|asia|atlantic|australia|europe|pacific)(?:/[a-z_-]{2,20}){1,2}', (_, { written }) =>
    placeNamed(written.replace(/.*\//, '').replaceAll('_', ' ').toLowerCase()),
  ),
  rule('(?:my|our|local) time', (_, { frame, before }) =>
    AFTER_CLOCK.test(before) ? { kind: 'zone', zone: frame.now.zone } : undefined,
  ),
  rule(
    "(?!in )([a-z']{2,15}(?: [a-z]{2,15})??)(?: standard| daylight| summer)? time(?: ?zone)?",
    ([name = ''], { before, written }) => {
      const place = placeNamed(name);
      if (place || !AFTER_CLOCK.test(before)) return place;
      return /^(?:[A-Z]|(?:his|her|their|your) )/.test(written) && !/day\b|tomorrow/.test(name)
        ? timeDoubt(WHICH_ZONE)
        : undefined;
    },
  ),
  rule('[a-z]{1,4}t|msk|pacific|eastern|central|mountain', (_, { frame, before, after, written }) => {
    if (!AFTER_CLOCK.test(before) || before.endsWith('in ') || /^ (?:park|station|scan|view|office)/.test(after))
      return undefined;
    const name = written.toLowerCase();
    // India, Ireland and Israel all use it.
    if (name === 'ist') {
      return /Dublin|Jerusalem/.test(frame.now.zoneName) ? { kind: 'zone', zone: frame.now.zone } : placeNamed('india');
    }
    return (
      placeNamed(name) ??
      (written === name.toUpperCase() && !/^(?:get|cat|eat|wet|west|east|art|vet|cost|cast)$/.test(name)
        ? abbreviated(written, frame.now.toJSDate())
        : undefined)
    );
  }),
];
