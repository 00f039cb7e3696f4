import { goalValue } from '../rules/goals';
import { habitSlot } from '../rules/habits';
import { LANGUAGE } from '../words/languages';
import { baseOfGerund } from '../words/verbs';
import { applyRules, type Setting } from './apply-rules';
import { standsAlone, thingOf, valueOf } from './phrases';
import { plainPredicate } from './plain-predicate';
import { type Ending, type Finding, isClaim } from './rule';

const LONGEST = 240;
const MOST_PIECES = 10;
const NO_MORE = /\b(?:any ?more|any longer|no longer)\b/i;
const CHANGED = /\b(?:now|nowadays|these days|instead|again|switched|started)\b/i;
const NEGATED = /^(?:(am|have) (?:not|no longer)|do not|no longer|used to) (.+)$/i;
const GIVEN_UP =
  /^(?:have )?(?:quit|stopped|g[ai]ven? up(?: on)?|cut out|dropped|am done with|cancell?ed) (.+?)(?: for good)?$/i;
const CONTRAST = /,? (?:(?:and )?not|(?<!prefer .+)instead of) (?:in |at |on |an? |to |from |called )?([^,]+)$/i;
const ENDS_IN_LANGUAGE = new RegExp(`(?:learning|studying|in) (?:\\w+, )*${LANGUAGE}$`, 'i');

/** The opposite of what the predicate would claim. Only what is said to be over ends a whole slot. */
function denied(predicate: string, setting: Setting, over: boolean): Ending[] {
  return applyRules(predicate, { ...setting, changed: false })
    .filter(isClaim)
    .flatMap(({ attribute, value, owner, loose }) => {
      if (attribute === 'count')
        return over || value === 'some'
          ? [
              { ends: 'count', owner },
              { ends: 'name', owner },
            ]
          : [];
      return { ends: attribute, owner, value: over && loose === true ? undefined : value };
    });
}

function givenUp(activity: string, setting: Setting): Ending[] {
  if (!standsAlone(activity, 8)) return [];
  const plain = activity.replace(/^\w+ing\b/i, (gerund) => baseOfGerund(gerund) ?? gerund);
  const aim = plain.replace(/^(?:(?:train|training|trying|try|want|planning|plan) (?:for|to)|my goal (?:of|to)) /i, '');
  const endings = [
    ...denied(plain, setting, true),
    { ends: habitSlot(plain.replace(/ membership$/i, '')) },
    { ends: 'goal', value: goalValue(aim) },
  ];
  return /^\w+(?<!ing)$/.test(activity)
    ? [...endings, { ends: 'goal', value: goalValue(`learn ${activity}`) }]
    : endings;
}

function readWhole(said: string, setting: Setting, over: boolean): Finding[] {
  const predicate = plainPredicate(said);
  const [, auxiliary, negated] = NEGATED.exec(predicate) ?? [];
  if (negated !== undefined) {
    const past = /^used to/i.test(predicate);
    const positive = plainPredicate(
      auxiliary === undefined
        ? negated.replace(/^be /i, 'am ').replace(/^have any /i, 'have ')
        : `${auxiliary} ${negated}`,
    );
    const direct = past ? [] : applyRules(predicate, setting);
    if (!over) return direct.length > 0 ? direct : denied(positive, setting, false);
    const endings = [...direct.filter((finding) => !isClaim(finding)), ...denied(positive, setting, true)];
    if (/^work (?:there|for them)$/i.test(positive)) return [{ ends: 'employer' }];
    if (/^live there$/i.test(positive)) return [{ ends: 'home' }];
    return endings.length > 0 || /^(?:want|need|am attending)\b/.test(positive)
      ? endings
      : givenUp(positive.replace(/^am /, ''), setting);
  }
  const activity = GIVEN_UP.exec(predicate)?.[1];
  const found = applyRules(predicate, setting);
  return activity === undefined || /\bjob\b/i.test(activity) ? found : [...found, ...givenUp(activity, setting)];
}

/** Reads the longest run of pieces that makes sense. After "I am", each further piece may describe the subject anew. */
function readPieces(said: string, setting: Setting, over: boolean): Finding[] {
  const pieces = said.split(/(?=, | and )/i).slice(0, MOST_PIECES);
  const describes = /^am (?!not|no longer)/.test(plainPredicate(said));
  const alone = (piece: string): string => `am ${piece.replace(/^,? ?(?:and )?/i, '')}`;
  const fresh = (piece: string, index: number): boolean =>
    describes &&
    index > 0 &&
    !ENDS_IN_LANGUAGE.test(pieces.slice(0, index).join('')) &&
    readWhole(alone(piece), setting, over).some((finding) => isClaim(finding) && finding.attribute !== 'name');
  const cuts = pieces.flatMap((piece, index) => (index === 0 || fresh(piece, index) ? index : []));
  const found: Finding[] = [];
  for (const [run, from] of cuts.entries()) {
    for (let to = cuts[run + 1] ?? pieces.length; to > from; to--) {
      const text = pieces.slice(from, to).join('');
      const findings = readWhole(from === 0 ? text : alone(text), setting, over);
      found.push(...findings);
      if (findings.length > 0) break;
    }
    if (found.length === 0) break;
  }
  return found;
}

/** All that a predicate says of its subject, whether it affirms, denies or corrects. */
export function readPredicate(said: string, given: Omit<Setting, 'changed'>): Finding[] {
  if (said.length > LONGEST) return [];
  const contrast =
    /^(?:\w+ ){1,3}not\b(?<=(?:am|is|are|do|does|have|has|can|really|actually|just) not)|^'s .+ is not\b/i.test(said)
      ? null
      : CONTRAST.exec(said);
  const corrects = given.corrects || /\b(?:actually|spel(?:led|t))\b/i.test(said) || contrast !== null;
  const setting = { ...given, corrects: corrects && contrast === null, changed: corrects || CHANGED.test(said) };
  const found = readPieces(said.slice(0, contrast?.index), setting, NO_MORE.test(said));
  const wrong = contrast?.[1];
  const right = found.findLast(isClaim);
  if (wrong === undefined || right === undefined || right.single) return found;
  return [
    ...found,
    {
      ends: right.attribute,
      owner: right.owner,
      value: /allergy|avoids/.test(right.attribute) ? thingOf(wrong) : valueOf(wrong),
    },
  ];
}
