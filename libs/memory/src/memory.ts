import type { Settings } from '@edgeai/config';
import { Conversations, Turns } from '@edgeai/conversations';
import type { Store } from '@edgeai/store';
import { Beliefs } from './facts/beliefs';
import { Facts } from './facts/facts';
import { Forgetting } from './facts/forgetting';
import { Knowledge } from './facts/knowledge';
import { Withholding } from './facts/withholding';
import { Learner } from './learning/learner';
import { Recall } from './recall/recall';
import { Summaries } from './summaries/summaries';
import { Upkeep } from './upkeep/upkeep';

export type MemorySettings = Pick<
  Settings,
  | 'EDGEAI_LEARN_IDLE_SECONDS'
  | 'EDGEAI_RECALL_FACTS'
  | 'EDGEAI_FACT_DAYS'
  | 'EDGEAI_PROMOTE_CONFIDENCE'
  | 'EDGEAI_PROMOTE_RELEVANCE'
  | 'EDGEAI_CRON_CONVERSATIONS'
>;

export interface Memory {
  facts: Facts;
  beliefs: Beliefs;
  forgetting: Forgetting;
  knowledge: Knowledge;
  learner: Learner;
  recall: Recall;
  summaries: Summaries;
  upkeep: Upkeep;
}

export function memoryOn(store: Store, settings: MemorySettings): Memory {
  const [turns, conversations] = [new Turns(store), new Conversations(store)];
  const idleMs = settings.EDGEAI_LEARN_IDLE_SECONDS * 1000;
  const facts = new Facts(store, settings.EDGEAI_FACT_DAYS);
  const withholding = new Withholding(turns, conversations);
  const beliefs = new Beliefs(facts, withholding);
  const forgetting = new Forgetting(facts, beliefs, withholding, turns);
  const learner = new Learner(turns, conversations, beliefs, forgetting, idleMs);
  const summaries = new Summaries(turns, conversations, idleMs);
  return {
    facts,
    beliefs,
    forgetting,
    learner,
    summaries,
    knowledge: new Knowledge(facts, beliefs, forgetting, learner),
    recall: new Recall(facts, learner, settings.EDGEAI_RECALL_FACTS),
    upkeep: new Upkeep(store, { facts, beliefs, learner, summaries, conversations }, settings),
  };
}
