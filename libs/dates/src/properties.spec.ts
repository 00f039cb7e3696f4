import fc from 'fast-check';
import { DateTime, Settings } from 'luxon';
import { type DateContext, readBirthday, readCadence, readPeriod, readShift, readWhen } from './index';

const quick = { seed: 2026, numRuns: 300 };
const zones = fc.constantFrom(
  'UTC',
  'America/New_York',
  'Europe/Berlin',
  'America/Santiago',
  'Australia/Lord_Howe',
  'Pacific/Kiritimati',
);
const contexts: fc.Arbitrary<DateContext> = fc.record({
  now: fc
    .tuple(fc.integer({ min: 1_700_000_000, max: 1_900_000_000 }), zones)
    .map(([seconds, zone]) => DateTime.fromSeconds(seconds, { zone }) as DateTime<true>),
  locale: fc.constantFrom(null, 'en-US', 'en-GB'),
  prefer: fc.constantFrom('future', 'past'),
});
const words =
  'at on in from to until between and or for the of every other next last this since after before except end rest half quarter past - , 0 1 7 12 31 99 2026 3pm 12am 2:30 23:59 4/5 31st first noon midnight morning tonight now today tomorrow Friday Sundays May February day week month hours weekend daily ago times PST Easter Maya';
const jumbles = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 8 }).map((list) => list.join(' '));
const readers = [readWhen, readPeriod, readBirthday, readShift, readCadence];

test('a date and time that is written out reads back', () => {
  const formats = fc.constantFrom("MMMM d, yyyy 'at' h:mm a", 'cccc d LLL yyyy HH:mm a', "h:mma 'on' yyyy-MM-dd");
  fc.assert(
    fc.property(
      contexts,
      fc.nat(700),
      fc.integer({ min: 240, max: 1439 }),
      formats,
      (context, days, minutes, format) => {
        const start = context.now
          .plus({ days })
          .set({ hour: Math.floor(minutes / 60), minute: minutes % 60, second: 0 });
        const reading = readWhen(`Call Sam ${start.toFormat(format, { locale: 'en-US' })}`, context);
        expect([reading.rest, reading.status === 'found' && reading.value.start.toISO()]).toEqual([
          'Call Sam',
          start.toISO(),
        ]);
      },
    ),
    quick,
  );
});

test('any jumble of date words gives a sound reading', () => {
  fc.assert(
    fc.property(jumbles, contexts, (text, context) => {
      for (const read of readers) expect(read(text, context).rest.length).toBeLessThanOrEqual(text.length);
      const when = readWhen(text, context);
      if (when.status === 'unclear') expect(when.question).toMatch(/\?$/);
      if (when.status === 'found') expect(+(when.value.end ?? Infinity)).toBeGreaterThan(+when.value.start);
      const period = readPeriod(text, context);
      if (period.status === 'found') expect(+period.value.to).toBeGreaterThan(+period.value.from);
    }),
    quick,
  );
});

test("a reading does not depend on the process's zone", () => {
  const original = Settings.defaultZone;
  const readIn = (zone: string, text: string, context: DateContext): string => {
    Settings.defaultZone = zone;
    return JSON.stringify([readWhen(text, context), readPeriod(text, context)]);
  };
  try {
    fc.assert(
      fc.property(
        jumbles,
        contexts,
        (text, context) => readIn('Pacific/Auckland', text, context) === readIn('America/Adak', text, context),
      ),
      quick,
    );
  } finally {
    Settings.defaultZone = original;
  }
});

test.each(['1', '1 ', '1-', 'a', 'a@', ', ', 'twenty ', 'every mon ', '1 hour ', 'day after ', 'Feb 29 ', '3pm HKT '])(
  'a thousand characters of %j are read without a pattern that backtracks for ever',
  (unit) => {
    const [context] = fc.sample(contexts, quick);
    for (const read of readers) expect(read(unit.repeat(1000).slice(0, 1000), context)).toHaveProperty('status');
  },
);
