import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { connect } from './connect';
import { createQueries } from './create-queries';
import { ApiContext } from './use-api';

/** Give it the token as its key, so that nothing of one user is cached for the next. */
export function SignedIn({ token, children }: { token: string; children: ReactNode }): ReactNode {
  const [queries] = useState(createQueries);
  const [api] = useState(() => connect(token));
  return (
    <ApiContext value={api}>
      <QueryClientProvider client={queries}>{children}</QueryClientProvider>
    </ApiContext>
  );
}
