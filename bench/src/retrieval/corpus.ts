import { join } from 'node:path';
import { DomainError } from '@edgeai/errors';
import { z } from 'zod';
import { readJsonLines } from '../read-json-lines';

const id = z.union([z.string(), z.number().transform(String)]);
const documentSchema = z.object({ _id: id, title: z.string().default(''), text: z.string() });
const querySchema = z.object({ text: z.string(), relevant: z.array(id).min(1) });

export interface Corpus {
  documents: z.infer<typeof documentSchema>[];
  queries: z.infer<typeof querySchema>[];
}

/** From the folder that the command names. */
export function readCorpus(): Corpus {
  const folder = process.argv.slice(2).find((argument) => !argument.startsWith('--'));
  if (folder === undefined) {
    throw new DomainError('invalid_request', 'Name a folder with corpus.jsonl and queries.jsonl after "--".');
  }
  return {
    documents: readJsonLines(join(folder, 'corpus.jsonl'), documentSchema),
    queries: readJsonLines(join(folder, 'queries.jsonl'), querySchema),
  };
}
