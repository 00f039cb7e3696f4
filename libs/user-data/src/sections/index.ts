import type { Section } from '../section';
import { apiKeys, sampleData, settings } from './account';
import { batches, batchFiles, batchResults } from './batches';
import { conversations, images, turns } from './chats';
import { facts } from './facts';
import { documents, voiceNotes } from './files';
import { connections, events, journal } from './records';

/** In the order of an import. Facts come before the turns that would teach them again. */
export const sections: readonly Section[] = [
  ...[settings, connections, events, journal, documents, voiceNotes, facts, conversations, turns, images],
  ...[batchFiles, batches, batchResults, sampleData, apiKeys],
];

/** Every other table of the store, and why. A test fails for a table that is neither here nor a section. */
export const leftOut = {
  blobs: 'The files are in the folder "files".',
  documentParts: 'The text of each document is read again from its file.',
  transcriptLinks: "Keyed hashes of chats under /v1, which mean nothing without this installation's key.",
  removals: 'Notes for the search index, which is built again.',
  upkeep: "The knowledge cron's notes on the facts, which it takes again.",
  userKeys: 'The data key never leaves the installation.',
  ...Object.fromEntries(
    ['header', 'erasures', 'indexPlans', 'upkeepTotals', 'usage'].map((name) => [name, 'It belongs to no user.']),
  ),
};
