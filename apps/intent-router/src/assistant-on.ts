import { Profiles } from '@edgeai/accounts';
import { Assistant } from '@edgeai/assistant';
import { Calendar } from '@edgeai/calendar';
import type { Settings } from '@edgeai/config';
import { Documents } from '@edgeai/documents';
import { Journal } from '@edgeai/journal';
import type { Memory } from '@edgeai/memory';
import { Connections } from '@edgeai/people';
import type { Store } from '@edgeai/store';
import type { Toolbox } from '@edgeai/tools';

export function assistantOn(store: Store, memory: Memory, toolbox: Toolbox, settings: Settings): Assistant {
  const profiles = new Profiles(store);
  const connections = new Connections(store);
  const books = { connections, calendar: new Calendar(store, profiles), journal: new Journal(store, connections) };
  return new Assistant(
    profiles,
    { ...books, documents: new Documents(store), memory, toolbox },
    {
      passageTokens: settings.EDGEAI_PASSAGE_TOKENS,
      contextTokens: settings.EDGEAI_CONTEXT_TOKENS,
      replyTokens: settings.EDGEAI_REPLY_TOKENS,
      toolSteps: settings.EDGEAI_TOOL_STEPS,
      toolMs: settings.EDGEAI_TOOL_SECONDS * 1000,
    },
  );
}
