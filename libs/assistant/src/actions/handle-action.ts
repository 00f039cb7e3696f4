import { hasCode } from '@edgeai/errors';
import type { ActionSubtype } from '@edgeai/routing';
import type { Intent } from '@edgeai/schemas';
import { forget } from '../memory/forget';
import { remember } from '../memory/remember';
import { REQUEST_CHARACTERS } from '../request-of';
import type { Handled, Scene } from '../scene';
import { SURE_ENOUGH } from '../sure-enough';
import { cancelEvent } from './calendar/cancel-event';
import { createEvent, createReminder } from './calendar/create-event';
import { moveEvent } from './calendar/move-event';
import { carryOut } from './carry-out';
import type { Draft, Outcome, Planner } from './draft';
import { createConnection } from './people/create-connection';
import { deleteConnection } from './people/delete-connection';
import { logContact } from './people/log-contact';
import { updateConnection } from './people/update-connection';
import { undo } from './undo';
import { writeJournal } from './write-journal';

const planners: Partial<Record<ActionSubtype, Planner>> = {
  create_connection: createConnection,
  update_connection: updateConnection,
  delete_connection: deleteConnection,
  log_contact: logContact,
  create_event: createEvent,
  create_reminder: createReminder,
  move_event: moveEvent,
  cancel_event: cancelEvent,
  write_journal: writeJournal,
  undo,
  remember,
  forget,
};

const NEGATED = /^(don'?t|do not|never|no need to|i (did not|didn'?t|have not|haven'?t|never))\b(?! (let me )?forget)/i;
/** "Can you…" has been taken off by now, so what still opens like a question is one. */
const HESITANT =
  /^(what|when|where|who|why|how|which|did|does|do i|is|are|was|were|have i|has|should|would|if|maybe|i (might|may|wonder|wish|should))\b/i;
const REMEMBER_THAT = /^(remember|(don'?t|do not) forget|(keep|bear) in mind) that /i;
const UNSUPPORTED =
  'I changed nothing. From a message I can add, change and delete connections, log a contact, add, move and cancel events and reminders, write in your journal, and remember and forget facts.';

async function outcomeOf(scene: Scene, { type, answers }: Draft): Promise<Outcome> {
  try {
    return (await planners[type]?.(scene, answers)) ?? { reply: UNSUPPORTED };
  } catch (error) {
    if (!hasCode(error, 'invalid_request')) throw error;
    return { reply: `I changed nothing, because I cannot store that (${error.message}).` };
  }
}

/** Runs a draft's planner, and then asks, offers or acts. */
export async function advance(scene: Scene, draft: Draft): Promise<Handled> {
  const outcome = await outcomeOf(scene, draft);
  const askedAt = scene.sentAt;
  if ('reply' in outcome) return outcome;
  if ('question' in outcome) {
    const { question, data } = outcome;
    return {
      reply: question.text,
      data,
      action: { type: draft.type, status: 'needs_input' },
      pending: { askedAt, draft, question },
    };
  }
  const { plan, wider, confirm } = outcome;
  if (!confirm && !draft.doubtful) return carryOut(scene, plan);
  // "No, move it to Friday" is about the event that was offered.
  const [step] = plan.steps;
  const event = step?.book === 'calendar' &&
    'id' in step && { id: step.id, recurrenceId: 'recurrenceId' in step ? step.recurrenceId : null };
  const action = { type: plan.type, status: 'needs_confirmation' } as const;
  return { reply: plan.offer, action, pending: { askedAt, plan, wider }, focus: event ? { event } : {} };
}

export function handleAction(scene: Scene, intent: Intent & { subtype: ActionSubtype }): Handled | Promise<Handled> {
  const { request, message, sentAt } = scene;
  // Their rules have read the whole command, and "never forget…" is no refusal.
  if (intent.tier === 'rules' && ['remember', 'forget'].includes(intent.subtype)) {
    return advance(scene, { type: intent.subtype, message, sentAt, doubtful: false, answers: {} });
  }
  if (intent.subtype !== 'remember' && REMEMBER_THAT.test(request)) {
    const rest = request.replace(REMEMBER_THAT, '');
    return handleAction(
      { ...scene, request: rest, message: message.length > REQUEST_CHARACTERS ? message : rest },
      intent,
    );
  }
  if (NEGATED.test(request)) return { reply: 'All right, I changed nothing.' };
  // The rules have not seen the end of such a message, and a note or a title would be cut short.
  if (intent.subtype !== 'write_journal' && message.trim().length > REQUEST_CHARACTERS) {
    return {
      reply:
        'That is too long for me to act on, so I changed nothing. Only a journal entry may be over 1,000 characters.',
    };
  }
  const doubtful = intent.tier === 'model' || intent.confidence < SURE_ENOUGH || HESITANT.test(request);
  return advance(scene, { type: intent.subtype, message, sentAt, doubtful, answers: {} });
}
