import fc from 'fast-check';
import { DateTime } from 'luxon';
import { quickZone } from './quick-zone';

test("a quick zone shows the same times as Luxon's own", () => {
  const names = fc.constantFrom('Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'UTC');
  const instants = fc.integer({ min: 0, max: 2_000_000 }).map((halfHours) => halfHours * 1_800_000);
  fc.assert(
    fc.property(names, instants, (name, instant) => {
      const [quick, plain] = [quickZone(name), name].map((zone) => DateTime.fromMillis(instant, { zone }));
      expect([quick.toISO(), quick.zoneName, quick.equals(plain)]).toEqual([plain.toISO(), plain.zoneName, true]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
