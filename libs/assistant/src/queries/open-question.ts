import type { QuerySubtype } from '@edgeai/routing';
import { type EvidenceRequest, type Hit, type SearchKind, searchKinds } from '@edgeai/schemas';
import { factsAsAnswer } from '../memory/memory-recall';
import { recollect, relevantFacts } from '../memory/recollect';
import { answerFrom, unlessNoModel } from '../passages/answer-from';
import { findPassages } from '../passages/find-passages';
import { answerWithModel } from '../prompt/answer-with-model';
import type { Handled, Scene } from '../scene';
import { offeredTools } from '../tools/offered-tools';
import { type Clues, cluesOf } from './clues';
import { selectSlice } from './select-slice';

const NAMED_KINDS: [RegExp, SearchKind][] = [
  [/\b(my|the) (voice (notes?|memos?)|recordings?)\b/i, 'voice-notes'],
  [/\bmy (documents?|files?|pdfs?|uploads?)\b/i, 'documents'],
  [/\bmy (journal|diary)\b/i, 'journal'],
];
/** Facts reach the prompt as memory. */
const PASSAGE_KINDS = searchKinds.filter((kind) => kind !== 'knowledge');
const NOTHING = { reply: 'I found nothing about that in your people, calendar, journal or documents.' };
const ABOUT_WRITING = /\b(write|wrote|written|journal|diary|entry|entries|record(ed)?|said|say|tell|told)\b/i;

/** "What did I write last week" rules out other weeks. "Who came on Monday" may have been written down later. */
function inPeriod(hits: Hit[], { period }: Clues, scene: Scene): Hit[] {
  if (!period || !ABOUT_WRITING.test(scene.request)) return hits;
  const [from, to] = [period.from.toMillis(), period.to.toMillis()];
  return hits.filter(({ at }) => at === undefined || (Date.parse(at) >= from && Date.parse(at) < to));
}

async function passagesFor(
  scene: Scene,
  clues: Clues,
  match: EvidenceRequest['match'],
  kinds: SearchKind[],
): Promise<Hit[]> {
  const named = NAMED_KINDS.flatMap(([cue, kind]) => (cue.test(scene.request) ? [kind] : []));
  return inPeriod(await findPassages(scene, { in: named.length > 0 ? named : kinds, match }), clues, scene);
}

/** With no model, the facts that clearly bear on the question come before whatever else was found. */
async function plainAnswer(scene: Scene, found: Handled | undefined): Promise<Handled> {
  const facts = await relevantFacts(scene, found ? 'strict' : 'related');
  if (facts.length === 0) return found ?? NOTHING;
  const told = await factsAsAnswer(scene, facts, 'You have told me:');
  return found ? { ...found, ...told, reply: `${told.reply}\n${found.reply}` } : told;
}

export async function openQuestion(scene: Scene): Promise<Handled> {
  const clues = await cluesOf(scene);
  const [found, { records, entries }, recollection, tools] = await Promise.all([
    passagesFor(scene, clues, 'related', PASSAGE_KINDS),
    selectSlice(scene, clues),
    recollect(scene, 'fill'),
    offeredTools(scene, true),
  ]);
  const passages = [...found, ...entries.filter(({ id }) => !found.some((hit) => hit.id === id))];
  if (records !== '' || passages.length > 0) {
    return answerFrom(scene, passages, { records, recollection, tools, plain: (cited) => plainAnswer(scene, cited) });
  }
  // "What is my name?" may have been answered earlier in the conversation.
  const known = scene.history.length + recollection.facts.length + recollection.conversations.length + tools.length;
  if (known === 0 && !scene.profile.persona) return NOTHING;
  return unlessNoModel(answerWithModel(scene, { recollection, tools }), () => plainAnswer(scene, undefined));
}

/** For a look-up that found no record: "when is the boiler service?" may be answered by a manual, not the calendar. */
export async function secondLook(scene: Scene, subtype: QuerySubtype): Promise<Handled | undefined> {
  const clues = await cluesOf(scene);
  if (clues.words.length === 0) return undefined;
  const found = await passagesFor(
    scene,
    clues,
    ['journal_lookup', 'people_list'].includes(subtype) ? 'related' : 'strict',
    [...searchKinds],
  );
  return found.length > 0 ? answerFrom(scene, found) : undefined;
}
