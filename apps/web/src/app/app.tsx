import { type ReactNode, Suspense } from 'react';
import { BrowserRouter } from 'react-router';
import { useCredential } from '../session/credential';
import { SignInScreen } from '../session/sign-in-screen';
import { SignedIn } from '../session/signed-in';
import { SwitchUserDialog } from '../session/switch-user-dialog';
import { CrashBoundary } from './crash-boundary';
import { Screens } from './screens';
import { Waiting } from './waiting';

export function App(): ReactNode {
  const { token, notice, offered } = useCredential();
  if (token === undefined) return <SignInScreen notice={notice} />;
  return (
    <SignedIn key={token} token={token}>
      <BrowserRouter>
        <CrashBoundary>
          <Suspense fallback={<Waiting />}>
            <Screens />
          </Suspense>
        </CrashBoundary>
      </BrowserRouter>
      {offered !== undefined && <SwitchUserDialog token={offered} />}
    </SignedIn>
  );
}
