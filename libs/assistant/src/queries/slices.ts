import { inZone } from '@edgeai/calendar';
import { excerpt, fold, MAX_PAGE_SIZE } from '@edgeai/schemas';
import { linesWithin } from '../prompt/estimate-tokens';
import type { Scene } from '../scene';

const SLICE_TOKENS = 400;

async function people({ connections, userId, message }: Scene): Promise<string[]> {
  const { items } = await connections.list(userId, { limit: MAX_PAGE_SIZE });
  const words = new Set(fold(message).match(/[\p{L}\p{N}]+/gu));
  const named = items.filter(({ name }) =>
    fold(name)
      .split(' ')
      .some((part) => words.has(part)),
  );
  return (named.length > 0 ? named : items)
    .slice(0, 30)
    .toSorted((one, other) => (one.category ?? '').localeCompare(other.category ?? ''))
    .map(({ name, category, company, emails, phones, birthday, notes }) => {
      const details = named.length > 0 ? [...emails, ...phones, birthday && `born ${birthday}`, notes] : [];
      return excerpt([name, category, company, ...details].filter(Boolean).join(', '), 300);
    });
}

async function calendar({ calendar, userId, now }: Scene): Promise<string[]> {
  const from = now.minus({ days: 2 }).toISODate();
  const { items } = await calendar.list(userId, { from, limit: 20 }, now.zoneName);
  return items.map(({ title, start, allDay, location }) => {
    const when = inZone(start, now.zoneName)
      .setLocale(now.locale)
      .toFormat(`ccc d LLLL${allDay ? '' : ', HH:mm'}`);
    return excerpt(`${when}: ${title}${location ? ` (${location})` : ''}`, 200);
  });
}

async function journal({ journal, userId, now }: Scene): Promise<string[]> {
  const { items } = await journal.list(userId, { limit: 10 });
  return items.map(({ writtenAt, text }) => `${inZone(writtenAt, now.zoneName).toISODate()}: ${excerpt(text, 300)}`);
}

const sections = {
  people: { heading: 'Connections', lines: people },
  calendar: { heading: 'Calendar', lines: calendar },
  journal: { heading: 'Journal', lines: journal },
};

/** The records to answer an open question from: one subject's, or a share of each. Empty when there are none. */
export async function selectSlice(scene: Scene, subject: string): Promise<string> {
  const all = Object.entries(sections);
  const wanted = subject in sections ? all.filter(([name]) => name === subject) : all;
  const parts = await Promise.all(
    wanted.map(async ([, { heading, lines }]) => {
      const kept = linesWithin(await lines(scene), SLICE_TOKENS / wanted.length);
      return kept.length === 0 ? [] : [`${heading}:`, ...kept.map((line) => `- ${line}`)];
    }),
  );
  return parts.flat().join('\n');
}
