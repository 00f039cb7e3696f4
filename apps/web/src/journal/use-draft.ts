import { useSessionStorage } from '@mantine/hooks';
import { useProfile } from '../session/use-profile';

export interface Draft {
  text: string;
  /** A wall time in the user's zone. Empty for a new entry that is dated when it is saved. */
  when: string;
}

/**
 * What has been typed and not saved, which outlasts a reload and a visit to another screen. It is kept for this tab
 * only, since the browser's storage is not sealed.
 */
export function useDraft(entryId: string): [Draft | undefined, (draft: Draft) => void, () => void] {
  const { userId } = useProfile();
  return useSessionStorage<Draft | undefined>({
    key: `edgeai.draft.1.${userId}.${entryId}`,
    getInitialValueInEffect: false,
  });
}
