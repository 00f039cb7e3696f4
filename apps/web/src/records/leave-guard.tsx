import type { ReactNode } from 'react';
import { useBlocker } from 'react-router';

/**
 * While this is drawn, Back and the shortcuts leave the address as it is.
 * It is a component because the router heeds only one blocker, even among those that would let the user go.
 */
export function LeaveGuard({ onAttempt }: { onAttempt: () => void }): ReactNode {
  useBlocker(() => {
    onAttempt();
    return true;
  });
  return null;
}
