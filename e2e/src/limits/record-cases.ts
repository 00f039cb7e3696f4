import { silentWav } from '../finding';
import { attemptsOn, limit, listOf, refusalIn, text } from './attempts';

const LONG = /must be at most [\d,]+ characters/;

export function recordCases(world) {
  const { asUser, post, patch, upload } = attemptsOn(world);
  const field =
    (send, path, rest = {}) =>
    (name, valueOf = text) =>
      send(path, (size) => ({ ...rest, [name]: valueOf(size) }));
  const person = field(post, '/api/connections', { name: 'Ann' });
  const event = field(post, '/api/events', { title: 'Run', start: '2026-03-02' });
  const document = field(post, '/api/documents', { title: 'Notes', text: 'Tea' });
  const me = field(patch, '/api/me');
  const voiceNote = (name) =>
    asUser(async (user, size) => {
      const { id } = (await user.upload('/api/voice-notes', silentWav(''), 'file')).body;
      return refusalIn(await user.send('PATCH', `/api/voice-notes/${id}`, { [name]: text(size) }));
    });
  const mentioning = post('/api/journal', async (size, user) => {
    const { id } = await user.post('/api/connections', { name: 'Ann' });
    return { text: 'Tea', mentions: listOf(size, () => id) };
  });

  return {
    'Name, company, home': limit(
      LONG,
      person('name'),
      person('company'),
      me('home', (size) => ({ name: text(size), lat: 0, lon: 0 })),
    ),
    'Category, phone number, name of an API key': limit(
      LONG,
      person('category'),
      person('phones', (size) => [text(size)]),
      field(post, '/api/keys')('name'),
    ),
    'Email address': limit(
      LONG,
      person('emails', (size) => ['@example.com'.padStart(size, 'a')]),
    ),
    'Emails, or phone numbers, of a person': limit(
      /(emails|phones): Too big/,
      person('emails', (size) => listOf(size, (at) => `${at}@example.com`)),
      person('phones', (size) => listOf(size, String)),
    ),
    'Title, `uid`': limit(LONG, event('title'), document('title'), voiceNote('title'), event('uid'), person('uid')),
    'Location, fact': limit(LONG, event('location'), field(post, '/api/knowledge')('fact')),
    Persona: limit(LONG, me('persona')),
    Notes: limit(LONG, person('notes'), event('notes')),
    'Journal entry': limit(LONG, field(post, '/api/journal')('text')),
    'Mentions of a journal entry': limit(/mentions: Too big/, mentioning),
    'Document sent as JSON': limit(
      LONG,
      document('text', (size) => 'Tea'.padEnd(size)),
    ),
    'Corrected transcript': limit(LONG, voiceNote('transcript')),
    'File of a document or a voice note': limit(
      /50 MB/,
      upload('/api/documents', (size) => Buffer.alloc(size)),
      upload('/api/voice-notes', (size) => Buffer.concat([silentWav('')], size)),
    ),
  };
}
