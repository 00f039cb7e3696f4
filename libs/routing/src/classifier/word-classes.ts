/** From each word to the name of its class, given each class as a list of words. */
export function wordClasses(classes: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(classes).flatMap(([name, words]) => words.split(' ').map((word) => [word, `<${name}>`])),
  );
}
