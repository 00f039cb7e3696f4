import { type IntentType, intentTypeSchema } from '@edgeai/schemas';

export const subtypes = {
  chitchat: ['greeting', 'wellbeing', 'thanks', 'farewell', 'help', 'about_assistant', 'acknowledgement'],
  app_query: [
    'reconnect',
    'person_info',
    'people_at_company',
    'people_list',
    'last_contact',
    'birthdays',
    'agenda',
    'next_event',
    'availability',
    'find_event',
    'journal_lookup',
    'briefing',
    'memory_recall',
    'document_search',
    'open',
  ],
  app_action: [
    'create_connection',
    'update_connection',
    'delete_connection',
    'log_contact',
    'create_event',
    'create_reminder',
    'move_event',
    'cancel_event',
    'write_journal',
    'undo',
    'remember',
    'forget',
    'other',
  ],
  general: ['question'],
} as const satisfies Record<IntentType, readonly string[]>;

export type ChitchatSubtype = (typeof subtypes.chitchat)[number];
export type QuerySubtype = (typeof subtypes.app_query)[number];
export type ActionSubtype = (typeof subtypes.app_action)[number];
export type Subtype = (typeof subtypes)[IntentType][number];

export interface Label {
  type: IntentType;
  subtype: Subtype;
}

/** Every subtype with its intent, in the order of the classifier's scores. */
export const labels: readonly Label[] = intentTypeSchema.options.flatMap((type) =>
  subtypes[type].map((subtype) => ({ type, subtype })),
);
