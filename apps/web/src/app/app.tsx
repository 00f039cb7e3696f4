import type { ReactNode } from 'react';
import { type DataRouter, RouterProvider } from 'react-router';
import { useCredential } from '../session/credential';
import { SignInScreen } from '../session/sign-in-screen';
import { SignedIn } from '../session/signed-in';
import { SwitchUserDialog } from '../session/switch-user-dialog';

export function App({ router }: { router: DataRouter }): ReactNode {
  const { token, notice, offered } = useCredential();
  if (token === undefined) return <SignInScreen notice={notice} />;
  return (
    <SignedIn key={token} token={token}>
      <RouterProvider router={router} />
      {offered !== undefined && <SwitchUserDialog token={offered} />}
    </SignedIn>
  );
}
