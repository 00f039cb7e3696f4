import type { JsonObject } from '../json';

/** Only abbreviations with one reading: by prefix alone, `name` would pass for `namespace`. */
const fullWords = new Map(
  Object.entries({
    lat: 'latitude',
    lon: 'longitude',
    lng: 'longitude',
    long: 'longitude',
    expr: 'expression',
    q: 'query',
    tz: 'timezone',
    desc: 'description',
    msg: 'message',
    num: 'number',
    qty: 'quantity',
    addr: 'address',
    dest: 'destination',
    lang: 'language',
  }),
);

function spelledOut(key: string): string {
  const words = key.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? [key];
  return words.map((word) => fullWords.get(word.toLowerCase()) ?? word.toLowerCase()).join('');
}

/** Gives an undeclared key the declared name that it must mean, where there is one such name and one such key. */
export function renamedKeys(value: JsonObject, declared: readonly string[]): JsonObject {
  const absent = declared.filter((name) => !Object.hasOwn(value, name));
  const meant = (key: string): string | undefined => {
    if (declared.includes(key)) return undefined;
    const spelled = (spelling: string): string[] => absent.filter((name) => spelledOut(name) === spelling);
    const exact = spelled(spelledOut(key));
    const names = exact.length > 0 ? exact : spelled(spelledOut(key).replace(/\d+$/, ''));
    return names.length === 1 ? names[0] : undefined;
  };
  const targets = Object.keys(value).map(meant);
  return Object.fromEntries(
    Object.entries(value).map(([key, member], index) => {
      const target = targets[index];
      return [target !== undefined && targets.indexOf(target) === targets.lastIndexOf(target) ? target : key, member];
    }),
  );
}
