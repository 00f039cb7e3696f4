import { valueOf, withArticle } from '../grammar/phrases';
import { type Finding, oneOf, type Rule, rule, sole } from '../grammar/rule';
import { FIELD_OF_STUDY, NOT_A_JOB } from '../words/occupations';
import { anyOf, within } from '../words/word-list';
import { employer } from './work';

/** Known as universities without the word, unlike those that share a town's name. */
const UNIVERSITY =
  anyOf(`harvard, yale, princeton, stanford, mit, caltech, cornell, columbia, brown, dartmouth, duke, rutgers, temple, tufts,
  purdue, emory, vanderbilt, northwestern, georgetown, berkeley, ucla, usc, nyu, ucl, lse, mcgill, ubc, eth, monash, \\w+ (?:state|tech)`);
const JUDGED = within(NOT_A_JOB);
const DEGREE = "(?:phd|doctorate|master'?s|bachelor'?s|mba|msc|bsc|ba|ma|degree)(?: degree)?";

function school(text: string): Finding[] {
  return employer(text).length === 0 ? [] : [sole('school', valueOf(text), `study at ${text}`)];
}

function studies(subject: string, place: string, says = `study ${subject}`): Finding[] {
  return [
    { ...sole('studies', valueOf(subject), says), loose: true },
    ...(/^(?:uni|university|college|school|night)?$/i.test(place) ? [] : school(place)),
  ];
}

export const educationRules: Rule[] = [
  rule(
    `am an? ((?:[\\w'-]+ ){0,3}?(?:student|undergrad|undergraduate|major|freshman|sophomore|phd candidate))(?: (?:in|of) (${FIELD_OF_STUDY}))?(?: at (.+))?`,
    ([kind = '', subject = '', place = '']) =>
      JUDGED.test(kind.replace(/(?:full|part)[ -]time/i, ''))
        ? []
        : [
            { ...sole('job', 'student', `am ${withArticle(kind)}${subject && ` in ${subject}`}`), loose: true },
            ...(place ? school(place) : []),
          ],
  ),
  rule(
    'am in (?:my (?:\\w+ year) (?:of|at) )?((?:law|med|medical|grad|nursing|high) school|college|university|uni)',
    ([place = '']) => [{ ...sole('job', 'student', `am in ${place}`), loose: true }],
  ),
  rule(
    `(?:study(?: the)?|am studying|major in|am majoring in|started studying|(?:switched|changed) (?:my )?majors? to|'s major is) (${FIELD_OF_STUDY})(?: (?:at|in) (.+))?`,
    ([subject = '', place = '']) => (/\b(?:for|my|the|some)\b/i.test(subject) ? [] : studies(subject, place)),
  ),
  rule(
    `am (?:doing|pursuing|getting|working on|studying for|finishing) ((?:an?|my) ${DEGREE})(?: in (${FIELD_OF_STUDY}))?(?: at (.+))?`,
    ([degree = '', subject = '', place = '']) =>
      studies(subject || degree, place, `am doing ${degree}${subject && ` in ${subject}`}`),
  ),
  rule(
    '(?:study at|am studying at|go to (?:uni|university|college|school) at) (.+)|(?:go to|attend) (.*\\b(?:university|college)\\b.*|\\w.+ (?:school|elementary|primary|high|academy))',
    ([place = '', other = '']) => school(place || other),
  ),
  rule(`(?:go to|attend|am at(?=.+ studying)|(?:have )?transferred to) (${UNIVERSITY})`, ([place = '']) =>
    school(place),
  ),
  rule(`(?:have|hold|got) ((?:an?|my) (?:\\w+ )?${DEGREE}(?: in ${FIELD_OF_STUDY})?)(?: from .+)?`, ([degree = '']) => [
    oneOf('degree', valueOf(degree), `have ${degree}`),
  ]),
  rule('(?:have )?graduated from (.+)', ([place = '']) =>
    school(place).length === 0
      ? []
      : [
          oneOf('degree', valueOf(place), `graduated from ${place}`),
          { ends: 'school', value: valueOf(place) },
          { ends: 'job', value: 'student' },
        ],
  ),
  rule('(?:have )?(?:graduated|dropped out(?: of \\w+)?|finished (?:uni|university|college|my degree))', () => [
    { ends: 'school' },
    { ends: 'studies' },
    { ends: 'job', value: 'student' },
  ]),
];
