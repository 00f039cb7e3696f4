import { FAMILIAR_NAME } from '../words/relations';

const FIRST_PERSON = 'i|im|iam|ive|me|my|myself|we|weve|our';
/** One word of each form that can do without a first-person word: "moved to Porto", "nurse here", "as a vegan". */
const IMPLIED_SELF =
  'moved|upped|divorce|the big|goal|mine|relocated|turned|got|started|quit|sold|switched|changed|adopted|grew|broke|split|left|ditched|traded|swapped|upgraded|' +
  'kicked|gave|given|stopped|gone|went|bought|joined|took|used|replaced|ended|put|died|passed|longer|anymore|not|dont|don|cannot|cant|stand|' +
  'live|liv|living|based|work|working|have|allergic|alergic|intolerant|originally|training|married|old|born|fan|names?|' +
  'fav\\w*|home|new|here|being|as an?|as someone|this is|spel(?:led|t)';
const CUE = new RegExp(`\\b(?:${FIRST_PERSON}|${IMPLIED_SELF}|${FAMILIAR_NAME})\\b`, 'i');

/** False for most questions and orders, which then cost one small pattern and not the whole grammar. */
export function mayBePersonal(text: string): boolean {
  return CUE.test(text);
}
