import { type Subtype, subtypes } from '@edgeai/routing';
import type { Row } from './read-rows';

const calendarQueries: Subtype[] = ['agenda', 'next_event', 'availability', 'find_event', 'birthdays'];

/** What the labels of CLINC150 and HWU64 say about our subtypes. This mapping is model-labelled. */
const bySourceLabel: Record<string, Subtype[]> = {
  'clinc150/calendar': ['agenda', 'find_event', 'availability'],
  'clinc150/meeting_schedule': ['agenda', 'find_event', 'next_event'],
  'clinc150/reminder': ['agenda', 'memory_recall'],
  'clinc150/calendar_update': ['create_event', 'cancel_event', 'move_event'],
  'clinc150/reminder_update': ['create_reminder'],
  'clinc150/greeting': ['greeting', 'wellbeing'],
  'clinc150/goodbye': ['farewell'],
  'clinc150/thank_you': ['thanks'],
  'clinc150/what_can_i_ask_you': ['help'],
  'hwu64/calendar_query': calendarQueries,
  'hwu64/calendar_set': ['create_event', 'create_reminder', 'move_event'],
  'hwu64/calendar_remove': ['cancel_event'],
  'hwu64/email_addcontact': ['create_connection', 'update_connection'],
  'hwu64/email_querycontact': ['person_info', 'people_list', 'last_contact'],
};

/** The subtypes a row may have. Training raises their sum, and the project's own examples decide among them. */
export function subtypesOfRow({ intent, subtype, label = '' }: Row): Subtype[] {
  const all: Subtype[] = [...subtypes[intent]];
  if (subtype) return all.filter((candidate) => candidate === subtype);
  const listed = all.filter((candidate) => bySourceLabel[label]?.includes(candidate));
  if (listed.length > 0) return listed;
  // The rest of CLINC150's small talk asks for the assistant's name, age, maker or tastes.
  return intent === 'chitchat' && label.startsWith('clinc150/') ? ['about_assistant'] : all;
}
