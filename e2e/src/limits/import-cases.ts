import { attemptsOn, limit, listOf, refusalIn, text } from './attempts';

const block = (name, lines) => [`BEGIN:${name}`, ...lines, `END:${name}`].join('\n');
const card = (lines) => block('VCARD', ['FN:Ann', ...lines]);
const calendar = (blocks) => block('VCALENDAR', blocks);
const eventIn = (zone) => block('VEVENT', [`DTSTART;TZID=${zone}:20260302T090000`]);
const RULE = block('STANDARD', ['DTSTART:20200101T000000', 'TZOFFSETTO:+0100', 'RRULE:FREQ=YEARLY']);

function splitSeries(count) {
  const change = (at) => {
    const date = `202603${String(at + 2).padStart(2, '0')}`;
    return block('VEVENT', ['UID:1', `RECURRENCE-ID;RANGE=THISANDFUTURE:${date}T090000Z`, `DTSTART:${date}T100000Z`]);
  };
  return calendar([
    block('VEVENT', ['UID:1', 'DTSTART:20260301T090000Z', 'RRULE:FREQ=DAILY']),
    ...listOf(count, change),
  ]);
}

function cardOfLength(size) {
  const lineOf = (length) => 'X-A:'.padEnd(length, 'x');
  const rest = size - 'FN:Ann'.length;
  return card([...listOf(4, () => lineOf(200_000)), lineOf(rest - 800_000)]);
}

export function importCases(world) {
  const { asUser, upload } = attemptsOn(world);
  const skipping = (fileOf, pick = (skipped) => skipped[0]) =>
    asUser(async (user, size) => {
      const answer = await user.import(fileOf(size), { dryRun: 'true' });
      return refusalIn(answer) ?? pick(answer.body.skipped)?.reason;
    });

  return {
    File: limit(
      /25 MB/,
      upload('/api/import', (size) => card([`PHOTO:${text(size - card(['PHOTO:']).length)}`])),
    ),
    'Records of a file': limit(
      /records/,
      upload('/api/import', (size) => 'BEGIN:VCARD\n'.repeat(size)),
    ),
    'Lines of a card or an event, without photos and attachments': limit(
      /10,000 lines/,
      skipping((size) => card([...listOf(size - 1, () => 'X-A:1'), 'PHOTO:x'])),
    ),
    'Text of those lines': limit(/million characters/, skipping(cardOfLength)),
    'Cells of a CSV row': limit(
      /cells/,
      skipping((size) => `Name,Company\nAnn${','.repeat(size - 1)}`),
    ),
    // The quotes count.
    'Quoted CSV cell': limit(
      /quote/,
      skipping((size) => `Name,Notes\nAnn,"${text(size - 2)}"`),
    ),
    '`RANGE=THISANDFUTURE` changes of a series': limit(/THISANDFUTURE/, skipping(splitSeries)),
    'Rules of a `VTIMEZONE`': limit(
      /more than 200/,
      skipping((size) => calendar([block('VTIMEZONE', ['TZID:Mine', ...listOf(size, () => RULE)]), eventIn('Mine')])),
    ),
    'Unknown time zones of a file, or fewer that span several years': limit(
      /too many different time zones/,
      skipping((size) => calendar(listOf(size, (at) => eventIn(`Nowhere${at}`)))),
    ),
    'Entries of `skipped`, or of `warnings`': limit(
      /^1 more are not listed/,
      skipping(
        (size) => 'BEGIN:VCARD\n'.repeat(size),
        (skipped) => skipped.find(({ where }) => where === 'elsewhere'),
      ),
    ),
  };
}
