// The figures of docs/performance.md: npm run bench [-- PART…] [--embedded | --cluster]
import { DomainError } from '@edgeai/errors';
import { benchCommands } from './bench-commands';
import { benchFirstToken } from './bench-first-token';
import { benchProxy } from './bench-proxy';
import { benchStart } from './bench-start';
import { benchStreams } from './bench-streams';
import { benchWorkload } from './bench-workload';
import { type Figure, isMet, rowOf } from './figure';
import { type Profile, profiles } from './on-profile';

const parts: Record<string, (profiles: readonly Profile[]) => AsyncIterable<Figure>> = {
  start: benchStart,
  commands: benchCommands,
  'first-token': benchFirstToken,
  proxy: benchProxy,
  streams: benchStreams,
  workload: benchWorkload,
};

const given = process.argv.slice(2);
const known = [...Object.keys(parts), ...profiles.map((profile) => `--${profile}`)];
const unknown = given.find((word) => !known.includes(word));
if (unknown) throw new DomainError('invalid_request', `"${unknown}" is none of: ${known.join(', ')}.`);

function chosen<Item>(all: readonly Item[], wordFor: (item: Item) => string): readonly Item[] {
  const named = all.filter((item) => given.includes(wordFor(item)));
  return named.length > 0 ? named : all;
}

for (const [, part] of chosen(Object.entries(parts), ([name]) => name)) {
  for await (const figure of part(chosen(profiles, (profile) => `--${profile}`))) {
    console.log(rowOf(figure));
    if (!isMet(figure)) process.exitCode = 1;
  }
}
