import type { Client } from '@edgeai/client';
import { type Dispatch, type SetStateAction, useEffect, useState } from 'react';
import { useApi } from '../../session/use-api';

const drafts = new WeakMap<Client, Map<string | undefined, string>>();

/** Unsent text outlasts a look at another screen. It is kept in memory only, and goes with the sign-in. */
export function useDraft(conversationId: string | undefined): [string, Dispatch<SetStateAction<string>>] {
  const api = useApi();
  const [text, setText] = useState(() => drafts.get(api)?.get(conversationId) ?? '');
  useEffect(() => {
    drafts.set(api, (drafts.get(api) ?? new Map<string | undefined, string>()).set(conversationId, text));
  }, [api, conversationId, text]);
  return [text, setText];
}
