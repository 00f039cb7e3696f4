/** A sparse vector, from the hash of each feature's name to its value. */
export type Features = Map<number, number>;

/** FNV-1a, cut to 30 bits so that V8 keeps the result as a small integer. */
function hash(name: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) value = Math.imul(value ^ name.charCodeAt(index), 0x01000193);
  return value >>> 2;
}

/** Scales each group of names to its own length, so that many letter runs cannot outvote a few words. */
export function featuresFrom(...groups: [names: readonly string[], length: number][]): Features {
  const features: Features = new Map();
  for (const [names, length] of groups) {
    const value = length / Math.sqrt(names.length);
    for (const name of names) features.set(hash(name), value);
  }
  return features;
}

const LONGEST_WORD = 20;

/** The runs of letters in a word, with its edges marked. A misspelt word keeps most of them. */
export function letterRuns(word: string, sizes: readonly number[]): string[] {
  const padded = `_${word.slice(0, LONGEST_WORD)}_`;
  const runs: string[] = [];
  for (const size of sizes) {
    for (let start = 0; start + size <= padded.length; start++) runs.push(`#${padded.slice(start, start + size)}`);
  }
  return runs;
}
