import { type Fact, factsMeant } from '@edgeai/memory';
import { searchTerms } from '@edgeai/schemas';
import { readMemoryCommand } from '@edgeai/statements';
import { ask, type Draft, type Outcome } from '../actions/draft';
import { memoOf } from '../memo';
import type { Scene } from '../scene';
import { bulleted, counted } from '../wording/lists';
import { said } from './memory-change';

const LISTED = 10;

interface Target {
  facts: Fact[];
  /** Messages that are not, or not yet, the source of a fact. */
  turnIds: string[];
}

/** What "forget" with this text points at. Without text, that is the last message and what was said in reply. */
async function targetOf({ userId, memory, history }: Scene, text: string): Promise<Target> {
  await memory.learner.catchUp(userId);
  const all = await memory.facts.all(userId);
  if (text !== '') {
    return {
      facts: factsMeant.byDescription(all, text),
      turnIds: searchTerms(text).length > 0 ? await memory.forgetting.lessonsAbout(userId, text) : [],
    };
  }
  const last = history.at(-1);
  const turnIds = last?.turnId === undefined ? [] : [last.turnId];
  return { facts: factsMeant.byTurn(all, last?.turnId, memoOf(last).facts ?? []), turnIds };
}

function planned({ facts, turnIds }: Target, offer: string, report: string, confirm: boolean): Outcome {
  const memory = { do: 'forget', ids: facts.map(({ id }) => id), turnIds } as const;
  return { plan: { type: 'forget', steps: [], memory, offer, report }, confirm };
}

async function forgetAll({ userId, memory }: Scene): Promise<Outcome> {
  await memory.learner.catchUp(userId);
  const facts = factsMeant.byQuestion(await memory.facts.all(userId), { all: true });
  const turnIds = await memory.forgetting.lessonsAbout(userId, '');
  if (facts.length + turnIds.length === 0)
    return { reply: 'I have no facts about you, so there is nothing to forget.' };
  const offer = `Forget all I have learned about you (${counted(facts.length, 'fact')})? That cannot be undone.`;
  const report = 'I have forgotten every fact about you. Your chat history and other records are kept.';
  return planned({ facts, turnIds }, offer, report, true);
}

export async function forget(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  const command = readMemoryCommand(scene.message);
  if (command?.type === 'forget-all') return forgetAll(scene);
  const text = answers.content ?? (command?.type === 'forget' ? command.text : undefined);
  if (text === undefined || (text === '' && scene.history.length === 0)) return ask('content', 'What shall I forget?');

  const target = await targetOf(scene, text);
  const { facts, turnIds } = target;
  if (facts.length + turnIds.length === 0)
    return {
      reply:
        'I have no such fact, so there is nothing to forget. To remove an event or a contact, say "cancel …" or "delete …".',
    };
  const current = facts.filter(({ stale }) => !stale);
  const shown = (current.length > 0 ? current : facts).map(said);
  const more = shown.length > LISTED ? [`and ${shown.length - LISTED} more`] : [];
  const offer = bulleted('Forget this for good?', [...shown.slice(0, LISTED), ...more]);
  const report = shown.length === 1 ? `Forgotten: ${shown.join('')}` : 'Forgotten.';
  return planned(target, offer, report, shown.length > 1);
}
