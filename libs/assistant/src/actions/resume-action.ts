import { inZone } from '@edgeai/calendar';
import { findMentions } from '@edgeai/people';
import type { Intent } from '@edgeai/schemas';
import type { Pending } from '../memo';
import { reactionTo } from '../memory/reaction';
import { requestOf } from '../request-of';
import type { Handled, Scene } from '../scene';
import { runConfirmed } from '../tools/confirmed-calls';
import { carryOut, type Commitment, finish } from './carry-out';
import { correctionOf } from './correction';
import type { Draft } from './draft';
import { advance } from './handle-action';
import { readAnswer } from './read-answer';

export interface Resumed {
  intent: Intent;
  run: () => Handled | Promise<Handled>;
}

/** After this, "ok" is no longer taken as the answer to a question that the user may have forgotten. */
const PATIENCE_MILLISECONDS = 6 * 3_600_000;
const YES =
  /^((yes|yeah|yep|yup|y|sure|ok|okay|correct|right|confirm(ed)?|absolutely|definitely|do( it)?|go ahead|go for it|run (it|that)|(just|only) (this|that)( one| once)?|that's right|sounds good|i'm sure|please|(delete|remove|cancel|add|move|undo) (it|her|him|them|that))[\s,.!]*)+$/i;
const NO =
  /^((no|nope|nah|n|don'?t( do it)?|do not|stop|cancel|abort|never ?mind|nvm|no idea|(i )?don'?t know|nothing|scratch that|skip( it)?|actually|oh|forget (it|about it)|leave it|keep (it|her|him|them)|not now|neither|none( of them)?|thanks|thank you|wait|undo)[\s,.!]*)+$/i;
const ALL = /^(yes,? )?(all( of them)?|(the )?(whole |entire )?series|every one)$/i;

function resumed(subtype: string, run: Resumed['run']): Resumed {
  return { intent: { type: 'app_action', subtype, tier: 'rules', confidence: 1 }, run };
}

/** The planner reads the first message again, as of the time it was sent. */
async function replan(scene: Scene, draft: Draft): Promise<Handled> {
  const request = requestOf(draft.message);
  const mentions = await findMentions(scene.connections, scene.userId, request);
  const now = inZone(draft.sentAt, scene.now.zoneName);
  // "Tomorrow" in an answer given on a later day counts from that day.
  const sameDay = now.hasSame(scene.now, 'day') || draft.answers.when === undefined;
  return advance({ ...scene, message: draft.message, request, mentions, now: sameDay ? now : scene.now }, draft);
}

/** Picks up an action: one that an earlier run of this turn committed to, or one whose question this message answers. */
export function resumeAction(scene: Scene, pending: Pending | undefined): Resumed | undefined {
  if (scene.plan !== undefined) {
    const commitment = scene.plan as Commitment;
    return resumed(commitment.plan.type, () =>
      commitment.plan.calls ? runConfirmed(scene, commitment.plan) : finish(scene, commitment),
    );
  }
  const reaction = reactionTo(scene);
  if (reaction) return resumed(reaction.type, () => carryOut(scene, reaction));
  const correction = correctionOf(scene);
  if (correction)
    return resumed(correction.type, () => replan(scene, { ...correction, sentAt: scene.sentAt, answers: {} }));
  if (!pending || Date.parse(scene.sentAt) - Date.parse(pending.askedAt) > PATIENCE_MILLISECONDS) return undefined;
  const type = 'plan' in pending ? pending.plan.type : pending.draft.type;
  const answer = scene.request || scene.message.trim();
  const isQuestion = scene.message.trimEnd().endsWith('?');

  if ('plan' in pending && !isQuestion) {
    const { plan, wider } = pending;
    if (wider && ALL.test(answer)) return resumed(type, () => carryOut(scene, wider));
    // "Cancel it" agrees to a cancellation, and turns down anything else.
    const callsOff = /^(cancel|delete|remove|undo)\b/i.test(answer) && !/^(cancel|delete|undo)/.test(type);
    if (YES.test(answer) && !callsOff)
      return resumed(type, () => (plan.calls ? runConfirmed(scene, plan) : carryOut(scene, plan)));
  }
  if (NO.test(answer) || /^cancel (it|that)$/i.test(answer))
    return resumed(type, () => ({ reply: 'All right, I changed nothing.' }));
  if ('plan' in pending) return undefined;

  const { draft, question } = pending;
  const answers = readAnswer(scene, question, draft);
  return answers && resumed(type, () => replan(scene, { ...draft, answers }));
}
