import { anyOf, synonyms } from './word-list';

/** Liking one of these is a remark on the conversation. */
export const CONVERSATIONAL =
  anyOf(`ideas?, suggestions?, answer, response, reply, options?, plan, approach, version, draft,
  wording, tone, result, example, explanation, point, list, title, name, way, sound of, look of, first, second, third, last, number \\w+,
  to (?:ask|brag|boast|say|know|think|admit|bother|break|be|tell|see|hear|interrupt|complain|disagree|point|request|order|book|check), lot, bit,
  all, none, most, each, any, some, life, everything, things, stuff, people who, myself, ya, y'all, yall, so, too, no, good, nice, thinking, [a-z], .+ better, .+ more`);

/** Nobody loves these in earnest. */
export const NUISANCE =
  anyOf(`traffic, stuck, mondays?, taxes, paperwork, bugs?, errors?, crash\\w*, delay\\w*, queu\\w+, waiting, on hold,
  spam, bills, meetings, deadlines, overtime, commut\\w+, ignored, woken, interrupted, rained, soaked, sick, ill, headaches?, hangovers?,
  dentist, root canals?, being (?:late|told|\\w+ed), getting \\w+ed, losing, paying, wasting, stepping, spilling, missing, cancell\\w+, broken,
  [2-5] ?am, working (?:late|weekends|on weekends), merge conflicts, outages?, bureaucracy, potholes, printers?, redoing, repeating`);

/** With "the" a thing is usually one that was just mentioned. These are not. */
export const GENERIC_WITH_THE =
  anyOf(`outdoors, beach, sea, ocean, mountains, countryside, rain, snow, cold, heat, sun, summer, winter,
  autumn, fall, spring, gym, theatre, theater, cinema, opera, ballet, piano, guitar, violin, blues, dark, woods, beatles, office,
  (?:smell|taste|texture) of .+, colou?r \\w+, (?:window|aisle)(?: seats?)?, metric system, train, bus`);

/** To prefer one of a row is no longer to prefer the others. */
export const ALTERNATIVES =
  synonyms(`seat: window, aisle, middle; drink: tea, coffee; units: metric, imperial, kilometres, kilometers, miles;
  temperature: celsius, fahrenheit; time: morning, mornings, afternoon, afternoons, evening, evenings; theme: dark, light;
  length: short, shorter, brief, concise, long, longer, detailed; indentation: tabs, spaces; animal: cats, dogs;
  contact: email, emails, text, texts, texting, calls, phone calls; wine: red, white; spelling: british, american`);

export const PREFERRED_KIND =
  anyOf(`seats?, mode, theme, units, system, answers, replies, responses, explanations, meetings, flights,
  appointments, workouts, wine, spelling, english`);
