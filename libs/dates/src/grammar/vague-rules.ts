import { countsSomething } from '../words/counts-something';
import { endsPhrase } from '../words/ends-phrase';
import { labelsNumber } from '../words/labels-number';
import { misspeltName } from '../words/misspelt-name';
import { NUMBER } from '../words/numbers';
import { doubt, type Rule, rule, timeDoubt } from './rule';

const UNITS = '(?:min(?:ute)?s|hours|days|weeks|months|years)';

/** Words that are about time, and that no convention makes exact. */
export const vagueRules: Rule[] = [
  rule(
    [
      `(?:in |within |for )?(?:a few|several|some|${NUMBER}(?: or | to | ?- ?)${NUMBER}) ${UNITS}(?: ago| from now| later| back)?`,
      `${NUMBER} (?:business|working|work) ?days?`,
      'in a (?:bit|while|moment)|a while (?:ago|back)',
      '(?:this|next|last|in(?: the)?) (?:spring|summer|autumn|fall|winter)',
      '(?:the|that) (?:following|same) (?:week|month|year)',
      '(?:in|by|during) q[1-4]|(?:in|during) week \\d{1,2}|eo[wmy]|mid-?week',
    ].join('|'),
    () => doubt('Which day do you mean?'),
  ),
  rule(
    [
      '(?:(?:right|just) )?(?:after|before) (?:breakfast|lunch|dinner|work|school|bed|dark)',
      '(?:at|around|by|before|after) (?:dawn|dusk|sunrise|sunset|bedtime|(?:dinner|tea|breakfast) ?time)',
      '(?:the )?(?:end|start|beginning) of (?:the )?(?:work ?|business )?day|eod|cob|close of business',
      'first thing|(?:the )?same time|this time(?= (?:tomorrow|next|last|yesterday))',
    ].join('|'),
    () => timeDoubt('What time do you mean?'),
  ),
  // Figures that no other rule can read still show that the date beside them is not the whole story.
  rule('\\d{1,4}(?:[.:/]\\d{1,4}){1,3}|\\d{3,4}', (_, { before, after, written }) =>
    labelsNumber(before) || countsSomething(after) || written === '1:1' || written === '24/7'
      ? undefined
      : { ...doubt(`What do you mean by "${written}"?`), weak: true },
  ),
  rule('[a-z]{5,10}', (_, { written }) => {
    const name = misspeltName(written.toLowerCase());
    return name === undefined ? undefined : doubt(`Do you mean ${name}?`);
  }),
  rule('next|last', (_, { after }) =>
    endsPhrase(after) && !after.startsWith(' to ') ? { ...doubt('Which date do you mean?'), weak: true } : undefined,
  ),
  rule('soon|asap|someday|some ?time|recently|lately', () => ({ ...doubt('When do you mean?'), weak: true })),
];
