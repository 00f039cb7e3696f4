import { TRAILER } from '../words/framing';
import { DURATION, PAST_TIME } from '../words/time';
import { ADVERB, CHANGE, firstPersonOf } from '../words/verbs';

const ADVERBS = new RegExp(
  `^((?:(?:am|is|are|was|have|has|do|does|not|been|cannot|would) ){0,3})(?:${ADVERB}|do(?= (?:eat|drink|like|love|enjoy|have|live|work|speak|own|prefer|hate)\\b)) (?=\\S)`,
  'i',
);
const AFTER_COPULA = /^('s .+? (?:is|are) )(?:actually|now|still|really|definitely|currently|also) /i;
const TRAILING = new RegExp(`,? (?:${TRAILER}|${DURATION})$`, 'i');
/** The day on which a lasting state begins does not make it a passing one. */
const FROM_NOW =
  / (?:as of|as from|starting|effective|since|from(?= \w+day$)) (?:today|yesterday|now|\w+day|(?:this|last) \w+)$/i;
const LASTS = new RegExp(DURATION, 'i');
const DATED = new RegExp(`,? ${PAST_TIME}$`, 'i');
const TELLS_OF_CHANGE = new RegExp(`^(?:have )?(?:${CHANGE}|was (?!born)|been|had|hit|celebrated)\\b`, 'i');

/** A predicate as the rules expect it: worded for "I", and without words that only colour it. */
export function plainPredicate(said: string): string {
  let text = said.replace(FROM_NOW, '').replace(/^have (\d\d) years(?: old)?$/i, 'am $1');
  for (let before = ''; before !== text;) {
    before = text;
    text = text.replace(ADVERBS, '$1').replace(AFTER_COPULA, '$1');
    // These are also the whole point of "I work part-time" and "I live by myself".
    if (
      !/^(?:works?|(?:have )?(?:gone|went|switched to|moved to)|am in the office) (?:\S+|\w+ time)$|\b(?:by|for) myself$|^(?!am |is |work)\w+ (?!(?:\w+ )?(?:marketing|design)\b).+ for a living$/i.test(
        text,
      )
    )
      text = text.replace(TRAILING, '');
    if (TELLS_OF_CHANGE.test(text.replace(/^(?:has|is) /i, ''))) text = text.replace(DATED, '');
  }
  return text
    .replace(
      /^((?:usually|always|never|often|normally|typically|no longer) )?(\w+)/i,
      (_, adverb: string | undefined, verb: string) => (adverb ?? '').toLowerCase() + firstPersonOf(verb),
    )
    .replace(/^am (?=got |been |moved )/i, 'have ')
    .replace(/^have got (?!married|engaged|divorced|rid)/i, 'have ')
    .replace(/^have been (?!\w+ing\b|diagnosed|promoted|fired|laid|made|based|to |in |at |on )/i, (been) =>
      LASTS.test(said) ? 'am ' : been,
    )
    .replace(/^can not /i, 'cannot ');
}
