import { hasCode } from '@edgeai/errors';
import type { QuerySubtype } from '@edgeai/routing';
import { answerWithModel } from '../prompt/answer-with-model';
import { linesWithin } from '../prompt/estimate-tokens';
import type { Handled, Scene } from '../scene';
import { agenda, findEvent, nextEvent } from './agenda';
import { availability } from './availability';
import { birthdays } from './birthdays';
import { briefing } from './briefing';
import { journalLookup } from './journal-lookup';
import { peopleAtCompany, peopleList } from './people-list';
import { lastContact, personInfo } from './person-info';
import { recentContacts, reconnect } from './reconnect';
import { selectSlice, SLICE_TOKENS } from './select-slice';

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
};

/** With no model to word them, the records themselves are the answer. */
async function worded(scene: Scene, plain: Handled, records: string | undefined): Promise<Handled> {
  try {
    return { ...plain, ...(await answerWithModel(scene, records)) };
  } catch (error) {
    if (!hasCode(error, 'model_unavailable')) throw error;
    return plain;
  }
}

export async function handleQuery(scene: Scene, subtype: QuerySubtype): Promise<Handled> {
  const exact = await exactQueries[subtype]?.(scene);
  if (exact) {
    const lines = exact.reply.split('\n');
    // A model that saw only part of a long answer would leave the rest out.
    const fits = linesWithin(lines, SLICE_TOKENS).length === lines.length;
    return scene.profile.phrasing === 'model' && fits ? worded(scene, exact, exact.reply) : exact;
  }
  const slice = await selectSlice(scene);
  if (slice === '') {
    const nothing = { reply: 'I found nothing about that in your people, calendar or journal.' };
    // "What is my name?" may have been answered earlier in the conversation.
    return scene.history.length > 0 || scene.profile.persona ? worded(scene, nothing, undefined) : nothing;
  }
  return worded(scene, { reply: `There is no language model to answer that, but this may help.\n${slice}` }, slice);
}
