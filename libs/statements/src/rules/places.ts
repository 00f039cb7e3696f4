import { standsAlone, valueOf } from '../grammar/phrases';
import { isKnownPlace, placeOf } from '../grammar/proper-names';
import { type Finding, type Rule, rule, sole } from '../grammar/rule';
import { DWELLING, NOT_A_PLACE } from '../words/places';
import { RELATION } from '../words/relations';
import { whole, within } from '../words/word-list';

const NEAR = 'near|(?:just |right )?outside(?: of)?|close to|on the outskirts of|(?:north|south|east|west) of';
const IN_A_DWELLING = whole(
  `(?:an?|the|my|our) (?:[\\w-]+ ){0,3}(?:${DWELLING}|home|room) (in|of|called|${NEAR}) (.+)`,
);
const COMPANY = ` with (?:my|our|his|her|an?|two|three|\\d) .+| for (?:work|uni|university|school|college|family|love|(?:a|my|our|his|her) .+)| to be .+| (?:near|by|next to|close to) (?:the|my) .+| permanently| for good| alone| on my own| together`;
const UNREAL = within(NOT_A_PLACE);

function placed(attribute: string, verb: string, text: string, preposition = 'in'): Finding[] {
  const [, inner = preposition, name = text] = IN_A_DWELLING.exec(text) ?? [];
  const place = placeOf(
    name.replace(/^(?:sunny|rainy|beautiful|lovely|good old|the (?:heart|centre|center|middle) of) /, ''),
  );
  if (place === undefined) return [];
  const link =
    /^(?:of|called)$/i.test(inner) || (preposition === 'from' && inner === 'in') ? preposition : inner.toLowerCase();
  return [
    sole(
      attribute,
      place.value,
      `${verb} ${link === preposition || preposition === 'in' ? link : `${preposition} ${link}`} ${place.shown}`,
    ),
  ];
}

export function home(text: string, preposition = 'in'): Finding[] {
  return placed('home', 'live', text, preposition);
}

const LIVE =
  '(?:live|reside|am living|am based|am located|am settled|have (?:lived|been living|been based|settled)|settled|rent (?:a|an) \\w+|am renting(?: an? (?:room|flat|apartment|house|place|studio))?)';
const WAY =
  '(?:back|house|over|out|up|down|here|away|home|in|too|again|as well|now|north|south|east|west|abroad|overseas|this time|across the \\w+|with (?:my|our|the) \\w+)';

export const placeRules: Rule[] = [
  rule(
    `${LIVE}(?: (?:here|out|up|down|over|alone|together|with (?:my|our) \\w+))? (in|out of|${NEAR}) (.+?)(?:${COMPANY})?`,
    ([link = '', place = '']) => home(place, link === 'out of' ? 'in' : link.toLowerCase()),
  ),
  rule(
    `(?:have )?(?:moved|shifted|relocated|emigrated)((?:,? ${WAY}){0,4})(?: from .+?)?,? (?:to|into|(?<=in with \\w+ \\w+ )in) (.+?)(?: from .+|${COMPANY})?`,
    // People also move over to another firm or brand.
    ([way = '', place = '']) => (way === ' over' && !isKnownPlace(place) ? [] : home(place)),
  ),
  rule(
    "'s (?:home|(?:current |new )?(?:city|town|location)|home base|house|flat|apartment|place) is (?:in )?(.+)",
    ([place = '']) => (/^\p{Lu}/u.test(place) || placeOf(`x, ${place}`) ? home(place) : []),
  ),
  rule('am in (.+) (?:permanently|for good)', ([place = '']) => home(place)),
  rule('call (.+) home', ([place = '']) => (/^\p{Lu}/u.test(place) ? home(place) : [])),
  rule('(?:have )?(?:moved (?:out of|away from)|left) (.+)', ([text = '']) => {
    const place = placeOf(text);
    return place === undefined
      ? []
      : [
          { ends: 'home', value: place.value },
          { ends: 'employer', value: place.value },
        ];
  }),
  rule(
    "(?:live (?:at|on)|(?:have )?moved to|'s (?:home |new |current )?address is) (\\d+\\w? [a-z].+|[\\w ]+ (?:street|road|avenue|lane|drive|st|rd|ave))",
    ([address = '']) =>
      standsAlone(address, 10) && !/\b(?:days?|hours?|percent|dollars|pounds|calories|easy|sesame)\b/i.test(address)
        ? [sole('address', valueOf(address), `'s address is ${address}`)]
        : [],
  ),
  rule(`live (in|on) ((?:an?|the) (?:[\\w-]+ ){0,3}${DWELLING})(?:${COMPANY})?`, ([link = '', dwelling = '']) =>
    UNREAL.test(dwelling) || /\b(?:mad|glass|place)\b/i.test(dwelling)
      ? []
      : [sole('dwelling', valueOf(dwelling), `live ${link} ${dwelling}`)],
  ),
  rule(`rent (an? (?:[\\w-]+ ){0,3}${DWELLING})`, ([dwelling = '']) => [
    sole('dwelling', valueOf(dwelling), `rent ${dwelling}`),
  ]),
  rule('live (?:alone|on my own|by myself)', () => [sole('household', 'alone', 'live alone')]),
  rule(
    `(?:live|(?:have )?moved in) with ((?:my|two|three|an?) ${RELATION}(?: and (?:my |our |two |three )?${RELATION})?)`,
    ([others = '']) => [sole('household', valueOf(others), `live with ${others}`, 'relationship')],
  ),
  rule("(?:am from|come from|hail from|'s home ?town is|'s home country is) (.+?)(?: originally)?", ([place = '']) =>
    placed('origin', 'am', place, 'from'),
  ),
  rule('(?:grew up|was (?:born and )?(?:raised|brought up|bred)) in (.+)', ([place = '']) =>
    placed('origin', 'grew up', place),
  ),
  rule('was born in (.+?)(?: in \\d{4})?', ([place = '']) => placed('birthplace', 'was born', place)),
];
