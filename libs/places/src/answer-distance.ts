import { findPlace, findWellKnownPlace } from './find-place';
import { wordDistance } from './word-distance';

const MAXIMUM_LENGTH = 200;
const UNIT = '(?:km|kilomet(?:er|re)s|miles)';
const OPENINGS = [
  /^(?:tell me )?how far(?: away| apart)?(?: is it| it is| is| are| am)? (.+)$/i,
  /^(?:(?:what(?: is|['’]?s)|tell me|calculate) )?(?:the )?distance ((?:from|between|to) .+)$/i,
  new RegExp(`^how many ${UNIT}(?: away)?(?: is it| is| are there| are)? (.+)$`, 'i'),
];
const CLOSING = new RegExp(`(?:,? (?:please|away|in ${UNIT}|as the crow flies|in a straight line))+$`, 'i');
const HOME = /^(?:(?:my )?home|here|me|i|us|my (?:house|place|location)|where i (?:am|live))$/;
const NO_HOME = 'I do not know where you live. Set `home` with PATCH /api/me, or name both places.';

/** Each way to cut the words into a start and an end, as "and" and "to" also occur within names. */
function routesIn(words: string): [from: string, to: string][] {
  const places = words.replace(/^(?:from|between|to) /i, '');
  const routes = [...places.matchAll(/ (?:(?:is )?(?:away )?from|to|and) /gi)].map(
    ({ 0: link, index }): [string, string] => {
      const [before, after] = [places.slice(0, index), places.slice(index + link.length)];
      return /from/i.test(link) && !isHome(before) ? [after, before] : [before, after];
    },
  );
  return [...routes.slice(0, 4), ['home', places]];
}

// "US" in capitals is the country.
const isHome = (name: string): boolean => name !== 'US' && HOME.test(name.toLowerCase());

/** The reply to a message that asks only how far apart two places are, or how far one is from `home`. */
export async function answerDistance(request: string, home: string | null): Promise<string | undefined> {
  if (request.length > MAXIMUM_LENGTH) return undefined;
  const words = OPENINGS.map((opening) => opening.exec(request)?.[1]).find(Boolean);
  if (words === undefined) return undefined;

  for (const route of routesIn(words.replace(/[ ?.!]+$/, '').replace(CLOSING, ''))) {
    const [from, to] = isHome(route[1]) ? [route[1], route[0]] : route;
    const end = isHome(to) ? undefined : await findWellKnownPlace(to);
    if (!end) continue;
    if (!isHome(from)) {
      const start = await findWellKnownPlace(from);
      if (start) return wordDistance(start, end);
      continue;
    }
    if (!home) return NO_HOME;
    const start = await findPlace(home);
    return start
      ? wordDistance(start, end)
      : 'I cannot find your home on the map. Set `home` to a town and its country with PATCH /api/me.';
  }
  return undefined;
}
