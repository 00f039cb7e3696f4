import { Profiles } from '@edgeai/accounts';
import { Calendar } from '@edgeai/calendar';
import { Connections } from '@edgeai/people';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { Exporter, Importer } from './index';

let store, connections, calendar, profiles, importer, exporter, user;
let users = 0;
const newUser = () => `user-${++users}`;

beforeAll(async () => {
  const logger = createLogger('test', 'silent');
  store = await openStore({
    location: { sqliteFile: ':memory:' },
    encryptionKey: 'k'.repeat(32),
    policy: 'all',
    logger,
  });
  profiles = new Profiles(store);
  [connections, calendar] = [new Connections(store), new Calendar(store, profiles)];
  [importer, exporter] = [new Importer(connections, calendar, profiles), new Exporter(connections, calendar)];
});
beforeEach(() => void (user = newUser()));
afterAll(() => store.close());

const load = (content, options = {}) => importer.import(user, Buffer.from(content), options);
const listed = async (records, query = {}) => (await records.list(user, { limit: 500, ...query })).items;
const people = async () => (await listed(connections)).sort((one, other) => one.name.localeCompare(other.name));
const starts = async () => (await listed(calendar, { from: '2026-01-01', to: '2027-01-01' })).map(({ start }) => start);
const block =
  (name) =>
  (...lines) =>
    [`BEGIN:${name}`, ...lines, `END:${name}`, ''].join('\r\n');
const [card, event, ics] = ['VCARD', 'VEVENT', 'VCALENDAR'].map(block);

describe('encodings', () => {
  const russian =
    'Встретились на конференции в прошлом году и договорились о совместной работе над новым проектом для нашего отдела продаж';
  test.each([
    ['utf-16le', 'Zoë 陈', 0],
    ['utf-16be', 'Zoë 陈', 0],
    ['windows-1252', 'José Müller', 1],
    ['windows-1250', 'Michał Wałęsa', 1],
    ['windows-1250', 'Paweł Kuźniar', 1],
    ['macintosh', 'José Köhler', 1],
    ['macintosh', 'Zoë Müller', 1],
    ['windows-1251', russian, 1],
  ])('%s is found without a mark', async (encoding, name, warnings) => {
    const result = await load(iconv.encode(`Name,Email\n${name},a@example.com`, encoding));
    expect([result.encoding, result.warnings.length, (await people())[0].name]).toEqual([encoding, warnings, name]);
  });

  test('one that is not clear is asked for', async () => {
    const file = iconv.encode('Name\nAnn\nИван', 'windows-1251');
    await expect(load(file)).rejects.toThrow(/Line 3.*encoding=/);
    await load(file, { encoding: 'windows-1251' });
    expect(await people()).toMatchObject([{ name: 'Ann' }, { name: 'Иван' }]);
  });

  test('a stray byte in UTF-8 is reported with its line', async () => {
    const { warnings } = await load(Buffer.concat([Buffer.from('Name\nJürgen Größe\nZo'), Buffer.from([0xeb])]));
    expect(warnings).toEqual([{ where: 'line 3', reason: expect.stringContaining('not utf-8') }]);
  });

  test('a fold inside a character is mended', async () => {
    await load(Buffer.from(card('FN:Zo\xc3\r\n \xab'), 'latin1'));
    expect(await people()).toMatchObject([{ name: 'Zoë' }]);
  });
});

describe('contacts', () => {
  test.each([
    [
      'vCard 2.1',
      card(
        'N;CHARSET=ISO-8859-1;QUOTED-PRINTABLE:Lee;Zo=',
        '=EB',
        'EMAIL;INTERNET:z@example.com',
        'ORG:Acme;Sales',
        'TITLE:Chief',
        'BDAY:19800322',
      ),
    ],
    [
      'vCard 4',
      card(
        'fn:Zoë',
        '  Lee',
        'a.EMAIL;TYPE="a:b":mailto:z@example.com',
        'ORG:Acme',
        'ROLE:Chief',
        'BDAY:1980-03-22T00:00:00Z',
      ),
    ],
    [
      'Google',
      'Name,Birthday,E-mail 1 - Type,E-mail 1 - Value,Organization 1 - Name,Organization 1 - Title\nZoë Lee,1980-03-22,* Home,z@example.com,Acme,Chief',
    ],
    [
      'Outlook',
      'sep=;\nFIRST NAME;LAST NAME;Company;Job Title;Birthday;E-mail Address\n;;;\nZoë;Lee;Acme;Chief;3/22/1980;z@example.com',
    ],
    [
      'LinkedIn',
      'Notes:\n"Some emails, you may see, are missing."\n\nFirst Name,Last Name,Email Address,Company,Position,Born\nZoë,Lee,z@example.com,Acme,Chief,22 Mar 1980',
    ],
    [
      'Thunderbird',
      'Display Name\tPrimary Email\tOrganization\tJob Title\tBirth Year\tBirth Month\tBirth Day\rZoë Lee\tz@example.com\tAcme\tChief\t1980\t3\t22',
    ],
  ])('%s', async (_layout, file) => {
    expect(await load(file)).toMatchObject({ created: 1, skipped: [], warnings: [] });
    const notes = expect.stringContaining('Chief');
    expect(await people()).toMatchObject([
      { name: 'Zoë Lee', emails: ['z@example.com'], company: 'Acme', birthday: '1980-03-22', notes },
    ]);
  });

  test.each([
    [card('FN:Ann') + 'BEGIN:VCARD\r\nFN:Cut\r\n' + card('NOTE:Nobody') + card('ORG:Bakery'), ['line 4', 'line 6']],
    ['Name,Company\nAnn,\n"Cut,\nLee, Sam,Acme\n,"Bakery"\nTotal,3', ['line 3', 'line 4', 'line 6']],
  ])('a bad record costs only itself (%#)', async (file, places) => {
    expect((await load(file)).skipped.map(({ where }) => where)).toEqual(places);
    expect(await people()).toMatchObject([{ name: 'Ann' }, { name: 'Bakery' }]);
  });

  test('the order of a date comes from the option or from the file, and is otherwise asked for', async () => {
    const file = 'Name,Birthday\nAnn,3/4/1980\n';
    expect((await load(file)).skipped).toEqual([
      { where: 'line 2', reason: expect.stringMatching(/3\/4\/1980.*dateOrder/) },
    ]);
    expect(await load(file, { dateOrder: 'mdy' })).toMatchObject({ created: 0, updated: 1 });
    expect(await people()).toMatchObject([{ birthday: '1980-03-04' }]);
    user = newUser();
    await load(`${file}Bob,25/12/1970`);
    expect(await people()).toMatchObject([{ birthday: '1980-04-03' }, { birthday: '1970-12-25' }]);
  });

  test('values that a spreadsheet made into numbers go to the notes, with a warning', async () => {
    expect((await load('Name,Phone,Birthday\nAnn,4.91701E+11,29302')).warnings).toMatchObject([
      { reason: expect.stringContaining('rounded') },
      { reason: expect.stringContaining('format its column as dates') },
    ]);
    expect(await people()).toMatchObject([
      { phones: [], birthday: null, notes: 'Phone: 4.91701E+11\nBirthday: 29302' },
    ]);
  });

  test.each([
    ['2026-03-22 23:30:00Z', '2026-03-22T23:30:00Z'],
    ['2026-03-22T23:30:00-0500', '2026-03-22T23:30:00-05:00'],
    ['2026-03-22 23:30:00.5+01', '2026-03-22T23:30:00.5+01:00'],
    ['2026-03-22 23:30 UTC', '2026-03-22T23:30:00Z'],
    ['22 Mar 2026 23:30', '2026-03-22T12:00:00Z'],
    ['2026-03-22 23:30', '2026-03-22T12:00:00Z'],
    ['２０２６／３／２２', '2026-03-22T12:00:00Z'],
  ])('the last contact %s is %s', async (written, lastContactAt) => {
    await load(`Name,Last contact\nAnn,${written}`);
    expect(await people()).toMatchObject([{ lastContactAt }]);
  });

  test.each(['30 days', '３０'])('the cadence %s is read', async (written) => {
    await load(`Name,Cadence\nAnn,${written}`);
    expect(await people()).toMatchObject([{ cadenceDays: 30, notes: null }]);
  });

  test.each([
    ['a sheet', 'Name,Notes\nAnn\0,One\v\x1b[32mtwo\x1b[0m'],
    ['a card', card('FN:Ann\0', 'NOTE:One\v\x1b[32mtwo\x1b[0m')],
  ])('control characters in %s are dropped, and join no words', async (_kind, content) => {
    await load(`${content}${'\n'.repeat(50)}`);
    expect(await people()).toMatchObject([{ name: 'Ann', notes: 'One\ntwo' }]);
  });

  test('namesakes and households stay apart, and a repeated person is one', async () => {
    const rows = [
      'Jo Lee,a@example.com,',
      'Jo Lee,b@example.com,',
      'Max Lee,a@example.com,5550100',
      'Max Lee Jr,,5550100',
      '"Lee, Jo",A@example.com,5550199',
    ];
    expect(await load(['Name,Email,Phone', ...rows].join('\n'))).toMatchObject({ created: 4, unchanged: 1 });
  });

  test('what the user added stays', async () => {
    const own = { category: 'friend', cadenceDays: 30, lastContactAt: '2026-03-02T09:00:00Z' };
    await connections.create(user, {
      name: 'Ann',
      emails: ['a@example.com'],
      notes: 'Mine',
      birthday: '1980-03-22',
      ...own,
    });
    expect(
      await load(
        card('FN:Ann Lee', 'EMAIL:a@example.com', 'ORG:Acme', 'NOTE:Theirs', 'CATEGORIES:Work', 'BDAY:--0322'),
      ),
    ).toMatchObject({ updated: 1 });
    expect(await people()).toMatchObject([
      { ...own, name: 'Ann', company: 'Acme', notes: 'Mine\nTheirs', birthday: '1980-03-22' },
    ]);
  });

  test('a second import changes nothing, however entangled the people are', async () => {
    const row = fc.tuple(
      ...[
        ['Jo', 'Jo Lee', 'Max', ''],
        ['a@x.org', 'b@x.org', ''],
        ['111', '222', ''],
        ['Acme', 'Initech', ''],
        ['u1', 'u2', '', '', ''],
      ].map((values) => fc.constantFrom(...values)),
    );
    const file = fc.array(row, { maxLength: 5 }).map((rows) => ['Name,Email,Phone,Company,UID', ...rows].join('\n'));
    const property = fc.asyncProperty(file, file, async (earlier, later) => {
      user = newUser();
      await load(earlier);
      await load(later);
      expect(await load(later)).toMatchObject({ created: 0, updated: 0 });
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('two gateways that import one file at once write each person once', async () => {
    const file = Buffer.from('Name\nAnn\nBob');
    await Promise.all([importer, new Importer(connections, calendar, profiles)].map((one) => one.import(user, file)));
    expect(await people()).toHaveLength(2);
  });
});

describe('events', () => {
  const weekly = (tzid) => event('UID:1', `DTSTART;TZID=${tzid}:20260323T090000`, 'RRULE:FREQ=WEEKLY;COUNT=2');
  const observance = (name, from, to, month) =>
    block(name)(
      'DTSTART:16010101T020000',
      `TZOFFSETFROM:${from}`,
      `TZOFFSETTO:${to}`,
      `RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=${month}`,
    );
  const custom = block('VTIMEZONE')(
    'TZID:Mine',
    observance('STANDARD', '+0200', '+0100', 10).replace('T02', 'T03'),
    observance('DAYLIGHT', '+0100', '+0200', 3),
  );

  test.each([
    'Europe/Berlin',
    'W. Europe Standard Time',
    '/example.org/1/Europe/Berlin',
    '(UTC+01:00) Amsterdam, Berlin',
    'Mine',
  ])('the zone %s', async (tzid) => {
    expect(await load(ics(weekly(tzid), custom))).toMatchObject({ created: 1, skipped: [], warnings: [] });
    expect(await starts()).toEqual(['2026-03-23T09:00:00+01:00', '2026-03-30T09:00:00+02:00']);
  });

  test("a floating time is in the user's zone, and so with a warning is one in an unknown zone", async () => {
    await profiles.update(user, { timeZone: 'Asia/Tokyo' });
    const { warnings } = await load(ics(event('DTSTART:20260101T090000'), weekly('Nowhere')));
    expect(warnings).toMatchObject([{ reason: expect.stringContaining('"Nowhere"') }]);
    expect((await starts()).slice(0, 2)).toEqual(['2026-01-01T09:00:00+09:00', '2026-03-23T09:00:00+09:00']);
  });

  const daily = event('UID:1', 'SUMMARY:Run', 'DTSTART:20260301T090000Z', 'RRULE:FREQ=DAILY;COUNT=4');
  test.each([
    ['RECURRENCE-ID:20260302T090000Z', 'DTSTART:20260309T100000Z', '01T09 03T09 04T09 09T10'],
    ['RECURRENCE-ID:20260302T090000Z', 'STATUS:CANCELLED', '01T09 03T09 04T09'],
    ['RECURRENCE-ID;RANGE=THISANDFUTURE:20260303T090000Z', 'DTSTART:20260303T110000Z', '01T09 02T09 03T11 04T11'],
  ])('%s with %s', async (id, change, expected) => {
    const file = ics(event('UID:1', id, change), daily);
    await load(file);
    expect((await starts()).map((start) => start.slice(8, 13)).join(' ')).toBe(expected);
    expect(await load(file)).toMatchObject({ created: 0, updated: 0, skipped: [] });
  });

  test("an instance sent later joins its series, and the user's changes outlast an import", async () => {
    await load(ics(daily));
    const [{ id }] = await listed(calendar);
    await calendar.cancelOccurrence(user, id, '2026-03-01');
    await calendar.update(user, id, { notes: 'Mine', kind: 'reminder' });
    expect(await load(ics(event('UID:1', 'RECURRENCE-ID:20260302T090000Z', 'DTSTART:20260302T100000Z')))).toMatchObject(
      { updated: 1 },
    );
    expect(await load(ics(daily))).toMatchObject({ unchanged: 1 });
    expect((await listed(calendar, { from: '2026-01-01' }))[0]).toMatchObject({
      title: 'Run',
      start: '2026-03-02T10:00:00Z',
      notes: 'Mine',
    });
  });

  test('rules and dates that cannot be used are reported, and the rest load', async () => {
    const rules = ['FREQ=SECONDLY', 'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', 'FREQ=DAILY;COUNT=99999999'];
    const bad = [
      ...rules.map((rule) => event('DTSTART:19700101T000000Z', `RRULE:${rule}`)),
      event('DTSTART:20260230'),
      event('SUMMARY:When?'),
    ];
    const { created, skipped } = await load(ics(...bad, block('VTODO')('SUMMARY:Pay', 'DUE:20260301T090000Z')));
    expect([created, skipped.length]).toEqual([1, 5]);
    expect(await listed(calendar)).toMatchObject([{ kind: 'reminder', end: '2026-03-01T09:00:00Z' }]);
  });
});

describe('exports import back', () => {
  const pieces = [
    '\\',
    'n',
    ',',
    ';',
    ':',
    '"',
    '\n',
    '\r',
    ' ',
    '\0',
    '\ud800',
    'é',
    '👩‍🔧'.repeat(8),
    '\nEND:VCARD\n',
    '=',
    'tel:',
  ];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
  const label = text.map((value) => `x${value}`.trim());
  const contents = async (records) =>
    (await listed(records)).map((record) => ({ ...record, id: 0, uid: 0, createdAt: 0, updatedAt: 0 }));

  const check = (records, exported, inputs) =>
    fc.assert(
      fc.asyncProperty(inputs, async (input) => {
        user = newUser();
        for (let twin = 0; twin < 2; twin++) await records.create(user, input);
        let file = '';
        for await (const piece of exported()) file += piece;
        expect(file.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
        const original = await contents(records);
        expect(await load(file)).toMatchObject({ created: 0, updated: 0, unchanged: 2, skipped: [], warnings: [] });
        user = newUser();
        await load(file);
        expect(await contents(records)).toEqual(original);
      }),
      { seed: 1, numRuns: 60 },
    );

  test('connections', () =>
    check(
      connections,
      () => exporter.vcards(user),
      fc.record({
        name: label,
        phones: fc.array(label, { maxLength: 2 }),
        company: fc.option(label),
        category: fc.constantFrom(null, '', 'starred', 'a, b'),
        notes: fc.option(text),
        birthday: fc.constantFrom(null, '--02-29', '1980-03-22'),
        lastContactAt: fc.constantFrom(null, '2026-03-02T09:00:00.123+01:00'),
        cadenceDays: fc.constantFrom(null, 30),
      }),
    ));

  test('events', () => {
    const series = {
      recurrence: 'FREQ=DAILY;UNTIL=20261231',
      extraDates: ['2027-01-05'],
      cancelledDates: ['2026-10-27'],
      overrides: [
        { recurrenceId: '2026-10-28', start: '2026-11-01T08:00', location: null, notes: null, title: 'Other' },
      ],
    };
    const fields = fc.record({
      title: label,
      kind: fc.constantFrom('event', 'reminder'),
      start: fc.constantFrom('2026-10-25', '2026-10-25T00:30:00Z', '2026-10-25T01:30:00Z', '2026-10-25T09:00:00.250Z'),
      timeZone: fc.constantFrom('UTC', 'Europe/Berlin', 'Asia/Kolkata', 'Japan'),
      location: fc.option(label),
      notes: fc.option(text),
    });
    return check(
      calendar,
      () => exporter.icalendar(user),
      fc.tuple(fields, fc.constantFrom({}, series)).map((parts) => Object.assign({}, ...parts)),
    );
  });
});

test('any table that a CSV library writes is imported as it was', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ,;\t"\né🌍'), maxLength: 6 }).map((text) => `x${text}`.trim());
  const styles = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    record_delimiter: fc.constantFrom('\n', '\r\n'),
    quoted: fc.boolean(),
    bom: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(cell, { minLength: 1, maxLength: 3 }), styles, async (notes, style) => {
    const rows = notes.map((note, at) => [['Ann', 'Bob', 'Cy'][at], note]);
    const file = stringify([['Name', 'Notes'], ...rows], { ...style, quoted_match: '\n' });
    const { preview, skipped } = await load(file, { dryRun: 'true' });
    expect([skipped, preview.map(({ record }) => [record.name, record.notes])]).toEqual([[], rows]);
  });
  return fc.assert(property, { seed: 1, numRuns: 200 });
});

const zone = block('VTIMEZONE')(
  'TZID:Mine',
  block('STANDARD')(
    'DTSTART:19701025T030000',
    'TZOFFSETFROM:+0200',
    'TZOFFSETTO:+0100',
    'RRULE:FREQ=YEARLY;UNTIL=20300101T000000Z',
  ).trim(),
);
const series = event(
  'UID:1',
  'DTSTART;TZID=Mine:20260323T090000',
  'DURATION:P1DT2H',
  'RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=3',
  'EXDATE:20260406T080000Z',
  'RDATE;VALUE=PERIOD:20260501T080000Z/PT1H',
);
const moved = event(
  'UID:1',
  'RECURRENCE-ID;RANGE=THISANDFUTURE:20260420T080000Z',
  'DTSTART;VALUE=DATE:20260421',
  'DTEND;VALUE=DATE:20260422',
);

test.each([
  [
    'vCard',
    card(
      'N;CHARSET=UTF-8;QUOTED-PRINTABLE:Lee;Zo=C3=AB',
      'EMAIL:z@example.com',
      'BDAY:19800322',
      'X-EDGEAI-CADENCE-DAYS:30',
    ),
    () => connections,
  ],
  [
    'CSV',
    'Name,Email,Birthday,Phone\n"Lee, Zoë",z@example.com,22 Mar 1980,5550100\nAnn,,3/22/1980,\n',
    () => connections,
  ],
  ['iCalendar', ics(zone, series, moved), () => calendar],
])(
  'a damaged %s file is refused, or its counts are true and its records can be read and exported',
  (_format, sample, records) => {
    const tokens = sample.match(/\d+|[A-Za-z]+|[^]/g);
    const junk = fc.constantFrom(
      '',
      '0',
      '-1',
      '99999999999',
      '00000101',
      '99991231',
      '235960',
      '\r\n',
      '\0',
      ...' ":;,=\\Z',
    );
    const numbers = tokens.flatMap((token, at) => (/\d/.test(token) ? [at] : []));
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(tokens.length - 1), fc.constantFrom(...numbers)), junk), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.asyncProperty(edits, async (changes) => {
      user = newUser();
      const replaced = new Map(changes);
      const result = await load(tokens.map((token, at) => replaced.get(at) ?? token).join('')).catch((error) => {
        if (error.code !== 'unreadable_file') throw error;
        return { created: 0 };
      });
      expect(await listed(records())).toHaveLength(result.created);
      await starts();
      for await (const piece of exporter.icalendar(user)) expect(piece).not.toMatch(/NaN|undefined|Invalid/);
    });
    return fc.assert(property, { seed: 1, numRuns: 150 });
  },
);
