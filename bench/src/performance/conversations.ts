import { readFileSync } from 'node:fs';
import { z } from 'zod';

const kindSchema = z.enum(['chitchat', 'exact', 'open', 'action', 'general']);

export interface Line {
  kind: z.infer<typeof kindSchema>;
  message: string;
}

export const conversations: Line[][] = readFileSync('bench/src/performance/workload.txt', 'utf8')
  .replace(/^#.*/gm, '')
  .trim()
  .split(/(?:\r?\n){2,}/)
  .map((block) =>
    block.split(/\r?\n/).map((line) => {
      const [kind, ...words] = line.split(' ');
      return { kind: kindSchema.parse(kind), message: words.join(' ') };
    }),
  );
