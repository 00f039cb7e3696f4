import { type Context, type Finding, type Rule, rule } from '../grammar/rule';
import { CONDITION, DIET } from '../words/health';
import { NATIONALITY } from '../words/languages';
import { OCCUPATION } from '../words/occupations';
import { RELATION } from '../words/relations';
import { NUMBER } from '../words/time';
import { baseOfGerund } from '../words/verbs';

/** The second part counts only when the first was understood, which shows that the cut was in the right place. */
function chained(context: Context, first: string, second: string): Finding[] {
  const found = context.read(first);
  return found.length === 0 ? [] : [...found, ...context.read(second)];
}

/** Several facts in one noun phrase: "a 34-year-old nurse from Leeds with two kids". */
export const descriptionRules: Rule[] = [
  rule(
    `am (an? (?:\\S+ ){0,3}${OCCUPATION}) (?:working (?:on|with)|speciali[sz]ing|focus(?:ed|ing)|looking|trying|preparing|on (?:night|day|an?|the (?:\\w+ )?(?:ward|team))|with ${NUMBER} years)\\b.*`,
    ([job = ''], context) => context.read(`am ${job}`),
  ),
  rule(`live with ((?:my|our) ${RELATION})(?: \\w+)? in (.+)`, ([, place = ''], context) =>
    context.read(`live in ${place}`),
  ),
  rule(`am an? (${NUMBER})[ -]?(?:years?[ -]old|yo|y/o),? ?(.*)`, ([age = '', rest = ''], context) =>
    chained(context, `am ${age}`, `am a ${rest}`),
  ),
  rule(
    'am (.+?) ((?:originally )?from|based in|(?:living|working|studying|training|learning)(?= )|with|in(?= [\\w ]+$)) (.+)',
    ([head = '', link = '', rest = ''], context) => {
      if (/^in$/i.test(link)) {
        const located = context.read(`live in ${rest}`).length > 0;
        const workplace = located ? [] : context.read(`work in ${rest}`);
        const found = /^an? |^\d+$/i.test(head) && (located || workplace.length > 0) ? context.read(`am ${head}`) : [];
        if (!located) return found.length === 0 || /student/i.test(head) ? [] : [...found, ...workplace];
        // A nurse in Leeds works there, and may live elsewhere.
        return found.map((finding, index) =>
          'says' in finding && index === 0 && finding.attribute === 'job'
            ? { ...finding, says: `${finding.says} in ${rest}` }
            : finding,
        );
      }
      const verb = /^with$/i.test(link)
        ? 'have'
        : baseOfGerund(link) === 'live'
          ? 'live'
          : `am ${link.replace(/^originally /i, '')}`;
      const tail = context.read(`${verb} ${rest}`);
      if (/^an? (?:guy|man|woman|girl|male|female|person)$/i.test(head)) return tail;
      return tail.length === 0 ? [] : chained(context, `am ${head}`, `${verb} ${rest}`);
    },
  ),
  rule(
    `am an? (${DIET}|${CONDITION}|married|divorced|${NATIONALITY}(?! (?:teacher|tutor|translator|professor|interpreter|student|major|chef|speaker|\\w+ (?:fan|lover)|fan))) (.+)`,
    ([quality = '', rest = ''], context) => {
      const noun = /^(?:guy|man|woman|girl|person)$/i.test(rest) ? [] : context.read(`am a ${rest}`);
      return noun.length === 0 && !/^(?:guy|man|woman|girl|person)$/i.test(rest)
        ? []
        : [...context.read(`am ${quality}`), ...noun];
    },
  ),
];
