import { standsAlone, valueOf, withArticle } from '../grammar/phrases';
import { type Finding, oneOf, type Rule, rule, sole } from '../grammar/rule';
import { CAR, COLOUR, COMPUTER, PHONE, POSSESSION, SERVICES } from '../words/belongings';
import { whole } from '../words/word-list';

const QUALITY = `(?:(?:${COLOUR}|new|brand new|used|old|second-hand|little|small|big|electric|hybrid|diesel|manual|vintage|beat-up|gaming|windows|road|mountain|acoustic|vegetable|(?:19|20)\\d\\d) ){0,3}`;
const NO_MODEL =
  /\b(?:charger|case|cable|app|apps|question|problem|issue|account|key|keys|tv|dealer|dealership|stock|shares|appointment|interview|manual|error|update|in|on|at|for|to|with|and|watch|tablet|fridge|monitor|printer|bag|stand)\b/i;
const KINDS = [
  { attribute: 'car', verb: 'drive', pattern: whole(`${QUALITY}(${CAR}(?: [\\w-]+){0,3})`) },
  { attribute: 'phone', verb: 'have', pattern: whole(`${QUALITY}(${PHONE}(?: [\\w+]+){0,3})`) },
  { attribute: 'computer', verb: 'have', pattern: whole(`${QUALITY}(${COMPUTER}(?: \\w+){0,3})`) },
];
const OWNED = whole(`${QUALITY}(${POSSESSION})`);

function belonging(text: string, attribute?: string): Finding[] {
  const thing = text
    .replace(/ (?:for (?:work|school|gaming|\w+ing)|at (?:home|work)|as my .+)$/i, '')
    .replace(/^(?:an?|the|my own|our own) /i, '')
    .replace(/^(?:brand )?new /i, '');
  if (!standsAlone(thing, 7)) return [];
  const owned = OWNED.exec(thing)?.[1];
  // A new car is not the old one, and which it is may follow.
  if (/^an? (?:brand )?new (?:car|phone|laptop)$/i.test(text)) return [];
  if (owned !== undefined && attribute === undefined && !/^electric car/i.test(thing))
    return [oneOf('possession', valueOf(owned), `have ${withArticle(thing)}`)];
  for (const kind of KINDS) {
    const model = kind.pattern.exec(thing)?.[1];
    if (model === undefined || NO_MODEL.test(model) || (attribute ?? kind.attribute) !== kind.attribute) continue;
    return [
      {
        ...sole(kind.attribute, valueOf(model).replace(/ phone$/, ''), `${kind.verb} ${withArticle(thing)}`),
        loose: true,
      },
    ];
  }
  return [];
}

function parted(thing: string): Finding[] {
  if (/^(?:old|other|second) /i.test(thing)) return [];
  const general = { car: 'car', truck: 'car', van: 'car', phone: 'phone', laptop: 'computer', computer: 'computer' };
  const attribute = Object.entries(general).find(([word]) => word === thing.toLowerCase())?.[1];
  const endings = belonging(thing).flatMap((found) =>
    'says' in found ? { ends: found.attribute, value: found.loose ? undefined : found.value } : [],
  );
  return attribute === undefined ? endings : [{ ends: attribute }, ...endings];
}

export const belongingRules: Rule[] = [
  rule('(?:have|got|bought) a new (car|phone|laptop),? (an? .+)', ([kind = '', thing = ''], context) =>
    context.read(`'s ${kind} is ${thing}`),
  ),
  rule('(?:drive|am driving(?= an? )|lease) (an? .+?)(?: to work)?', ([car = '']) => {
    const known = belonging(car, 'car');
    const other = /^an? (?:(?:[A-Z][\w-]+ ?){1,3}|(?:\w+ )?(?:van|truck|hybrid|manual|automatic))$/.test(car);
    return known.length > 0 || !other ? known : [{ ...sole('car', valueOf(car), `drive ${car}`), loose: true }];
  }),
  rule(
    '(?:have|own|use|ride|am using|am on|(?:have )?(?:bought|got|purchased)(?: myself)?) ((?:an?|my own|our own) .+?|the new .+|android|iphone)',
    ([thing = '']) => belonging(thing),
  ),
  rule(
    '(?:have )?(?:switched|upgraded|changed|moved|traded|swapped|replaced)(?: over| in)?(?: (?:from|my|the) .+?| phones| cars)? (?:to|for|with) (.+?)(?: from .+)?',
    // To switch to the piano is to play one.
    ([thing = '']) => (/^the /i.test(thing) && OWNED.test(thing.slice(4)) ? [] : belonging(thing)),
  ),
  rule("'s (?:new |current )?(car|phone|laptop|computer) is (.+)", ([kind = '', thing = ''], context) =>
    /^car$/i.test(kind) && /^an? \p{Lu}/u.test(thing)
      ? context.read(`drive ${thing}`)
      : belonging(thing, /car|phone/i.test(kind) ? kind.toLowerCase() : 'computer'),
  ),
  rule(
    '(?:have )?(?:sold|got rid of|gave away|scrapped|totall?ed|ditched|traded in) (?:my|our|the|his|her) (.+)',
    ([thing = '']) => parted(thing),
  ),
  rule(
    '(?:do not|no longer) (?:have|own) (?:an?|my|the) (car|phone|laptop)|(?:do not|no longer) drive',
    ([thing = '']) => parted(thing || 'car'),
  ),
  rule(
    '(?:use|run|am on|switched to) (linux|ubuntu|debian|fedora|arch(?: linux)?|macos|windows(?: \\d+)?)(?: on my \\w+| at (?:home|work))?',
    ([system = '']) => [sole('operating system', valueOf(system), `use ${system}`, 'preference')],
  ),
  ...SERVICES.map(([attribute, names]) =>
    rule(`(?:use|am on|am with|(?:have )?(?:switched|moved)(?: over)? to) (${names})(?: for \\w+)?`, ([name = '']) => [
      sole(attribute, valueOf(name), `use ${name}`, 'preference'),
    ]),
  ),
  rule(
    '(?:code|program) in (java|kotlin|python|rust|go|ruby|php|swift|scala|typescript|javascript|c[#+]*)',
    ([language = ''], { changed }) => [
      { ...oneOf('programming language', valueOf(language), `code in ${language}`), single: changed },
    ],
  ),
  rule('bank (?:with|at) (\\w+(?: \\w+)?)', ([bank = '']) =>
    standsAlone(bank, 2) ? [sole('bank', valueOf(bank), `bank with ${bank}`)] : [],
  ),
  rule('(?:use|switched to) (vim|neovim|emacs|vs ?code|intellij|sublime|pycharm)(?: for \\w+)?', ([editor = '']) => [
    sole('editor', valueOf(editor), `use ${editor}`, 'preference'),
  ]),
];
