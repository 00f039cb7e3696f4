import { addEvent } from './built-in/add-event';
import { addPerson } from './built-in/add-person';
import { findPeople } from './built-in/find-people';
import { listEvents } from './built-in/list-events';
import { readDocument } from './built-in/read-document';
import { recallFacts } from './built-in/recall-facts';
import { rememberFact } from './built-in/remember-fact';
import { search } from './built-in/search';
import type { Tool } from './tool';

/** What EdgeAI offers as an MCP server. None of it changes or deletes a record, as the caller is another model. */
export const mcpOffer: readonly Tool[] = [
  search,
  readDocument,
  findPeople,
  listEvents,
  recallFacts,
  addPerson,
  addEvent,
  rememberFact,
];
