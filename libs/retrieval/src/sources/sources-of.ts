import { searchableTexts, Turns } from '@edgeai/conversations';
import { Documents } from '@edgeai/documents';
import type { Extractor } from '@edgeai/extraction';
import { entryTitle, Journal } from '@edgeai/journal';
import { factsCollection, isStale } from '@edgeai/memory';
import { Connections } from '@edgeai/people';
import { excerpt, isQuestion } from '@edgeai/schemas';
import type { Store } from '@edgeai/store';
import { VoiceNotes } from '@edgeai/voice';
import { DocumentSource } from './document-source';
import { type Feed, plainSource, type Source } from './source';

function journalSource(journal: Journal): Source {
  const source = plainSource('journal', journal.records.collection, (entry) => ({
    texts: [entry.text],
    title: entryTitle(entry),
    at: entry.writtenAt,
  }));
  const neighbours: typeof source.neighbours = (userId, { id, document }, count) =>
    journal.sameSitting(userId, { id, writtenAt: document.writtenAt }, count);
  return { ...source, neighbours };
}

function voiceSource({ records }: VoiceNotes): Source {
  const source = plainSource('voice-notes', records.collection, ({ title, transcript, recordedAt }) => ({
    texts: [transcript ?? ''],
    title,
    at: recordedAt,
  }));
  return { ...source, purge: (userId, id) => records.deleteFile(userId, id) };
}

function chatSource(turns: Turns): Source {
  return plainSource('chats', turns.collection, (turn) => ({
    texts: searchableTexts(turn),
    title: excerpt(turn.message.slice(0, 200), 80),
    at: turn.sentAt,
    conversationId: turn.conversationId,
    // What a model said is no evidence, and neither is a question or what has been corrected since.
    citable: turn.withheld || isQuestion(turn.message) ? [] : [0],
  }));
}

function factSource(store: Store): Source {
  return plainSource('knowledge', factsCollection(store), ({ fact, history }) => ({
    texts: isStale(history) ? [] : [fact],
    title: excerpt(fact, 80),
  }));
}

function plainSources(store: Store): Source[] {
  const connections = new Connections(store);
  return [
    journalSource(new Journal(store, connections)),
    plainSource('connections', connections.records.collection, ({ name, notes }) => ({
      texts: [notes ?? ''],
      title: name,
      context: name,
    })),
    voiceSource(new VoiceNotes(store)),
    chatSource(new Turns(store)),
    factSource(store),
  ];
}

export function sourcesOf(store: Store, extractor: Pick<Extractor, 'extract'>): Source[] {
  return [new DocumentSource(new Documents(store), extractor), ...plainSources(store)];
}

/** For a service that only keeps track of what is left to index. */
export function followedRecords(store: Store): Feed[] {
  return [new Documents(store).records.collection, ...plainSources(store).map(({ feed }) => feed)];
}
