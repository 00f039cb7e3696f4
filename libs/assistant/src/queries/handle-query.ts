import type { QuerySubtype } from '@edgeai/routing';
import { linesWithin } from '@edgeai/schemas';
import { memoryRecall } from '../memory/memory-recall';
import { unlessNoModel } from '../passages/answer-from';
import { answerWithModel } from '../prompt/answer-with-model';
import type { Handled, Scene } from '../scene';
import { agenda, findEvent, nextEvent } from './agenda';
import { availability } from './availability';
import { birthdays } from './birthdays';
import { briefing } from './briefing';
import { documentList } from './document-list';
import { journalLookup } from './journal-lookup';
import { openQuestion, secondLook } from './open-question';
import { peopleAtCompany, peopleList } from './people-list';
import { lastContact, personInfo } from './person-info';
import { recentContacts, reconnect } from './reconnect';
import { SLICE_TOKENS } from './select-slice';

/** Gives undefined for a question that turns out to be more than a look-up. */
type ExactQuery = (scene: Scene) => Promise<Handled | undefined>;

const exactQueries: Partial<Record<QuerySubtype, ExactQuery>> = {
  reconnect,
  person_info: personInfo,
  people_at_company: peopleAtCompany,
  people_list: peopleList,
  last_contact: (scene) =>
    /^who(m)? (did|have) i\b/i.test(scene.request) ? recentContacts(scene) : lastContact(scene),
  birthdays,
  agenda,
  next_event: nextEvent,
  availability,
  find_event: findEvent,
  journal_lookup: journalLookup,
  briefing,
  memory_recall: memoryRecall,
};

export async function handleQuery(scene: Scene, subtype: QuerySubtype): Promise<Handled> {
  const exact = (await documentList(scene)) ?? (await exactQueries[subtype]?.(scene));
  if (!exact) return openQuestion(scene);
  const elsewhere = exact.missed && (await secondLook(scene, subtype));
  if (elsewhere) return elsewhere;
  const lines = exact.reply.split('\n');
  // A model that saw only part of a long answer would leave the rest out.
  const fits = linesWithin(lines, SLICE_TOKENS).length === lines.length;
  if (scene.profile.phrasing !== 'model' || !fits) return exact;
  const worded = answerWithModel(scene, { records: { text: exact.reply } }).then((answer) => ({ ...exact, ...answer }));
  return unlessNoModel(worded, () => exact);
}
