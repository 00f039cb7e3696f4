import { type DateContext, readPeriod } from '@edgeai/dates';

export interface WeatherRequest {
  /** As written, and not yet looked up. Absent for the user's home. */
  place?: string;
  /** An ISO date. */
  day?: string;
}

const MAXIMUM_LENGTH = 200;
const TOPIC = /weather|forecast|temperature|rain|snow|sunny|cloudy|windy|hot|cold|warm|umbrella/i;
const ASK = "(?:(?:what|how)(?: is|'?s| will| does)|(?:tell|show|give|get) me|check|get|show) ";
const STATE = '(?:rain(?:ing|y)?|snow(?:ing|y)?|sunny|cloudy|windy|hot|cold|warm)';
/** Each is followed by the place and the day, if any. */
const OPENINGS = [
  `(?:${ASK})?(?:the )?(?:current |(?<day>today|tomorrow|tonight)'?s )?(?:weather(?: forecast| report)?|forecast)`,
  `(?:${ASK})(?:the )?(?:current )?temperature`,
  'temperature(?= in | outside)',
  `(?:will it|is it(?: going to| gonna| supposed to)?)(?: be)? ${STATE}`,
  'how (?:hot|cold|warm|windy) (?:is it|will it be)',
  '(?:do|will) i need an umbrella',
].map((source) => new RegExp(`^${source}(?<rest>[ ,].*)?$`, 'i'));
const FILLER = /\b(?:going to be|be|look(?:ing)?|like|outside|(?:right )?now|currently|here|at home|please)\b/gi;
const PLACE = /^(?:in|for|at) (?!(?:my|our|your|this|that|here)\b)(?!the (?:room|house|oven|fridge|office|car)$)(.+)$/i;
const CLAUSE = /\b(?:and (?:then|add|set|remind|tell|what)|if|when|should|because|my|i)\b/i;

/** Reads a message that asks only for the weather, on one day at most. */
export function readWeatherRequest(
  request: string,
  context: Pick<DateContext, 'now' | 'locale'>,
): WeatherRequest | undefined {
  if (request.length > MAXIMUM_LENGTH || !TOPIC.test(request)) return undefined;
  const text = request.replaceAll('’', "'").replace(/[ ?.!]+$/, '');
  const groups = OPENINGS.map((opening) => opening.exec(text)?.groups).find(Boolean);
  if (!groups) return undefined;

  const details = `${groups.day ?? ''} ${groups.rest ?? ''}`.replace(FILLER, ' ');
  const reading = readPeriod(details, { ...context, prefer: 'future' });
  if (reading.status === 'unclear') return undefined;
  const period = reading.status === 'found' ? reading.value : undefined;
  if (period && period.from < context.now.startOf('day')) return undefined;
  if (period && period.to > period.from.startOf('day').plus({ days: 1 })) return undefined;

  const rest = reading.rest.replace(/^(?:for|in|on) (?=in |for )|(?:^| )(?:for|in|on)$|^[ ,]+|[ ,]+$/gi, '');
  const place = PLACE.exec(rest)?.[1];
  if (rest !== '' && (place === undefined || CLAUSE.test(place))) return undefined;
  return { ...(place !== undefined && { place }), ...(period && { day: period.from.toISODate() }) };
}
