import type { FeedEntry } from './stream-position';
import type { Transcript } from './turn';

/** Adds a run's next entry. An entry that comes after a gap is left out. */
export function extendTranscript(transcript: Transcript | undefined, entry: FeedEntry): Transcript {
  const before = transcript ?? { run: entry.run, events: 0, text: '' };
  if (entry.sequence !== before.events + 1) return before;
  if (entry.event === 'tool') return { ...before, events: entry.sequence };
  const change = entry.event === 'intent' ? { intent: entry.data } : { text: before.text + entry.data.text };
  return { ...before, ...change, events: entry.sequence };
}
