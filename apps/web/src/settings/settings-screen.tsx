import { Button } from '@mantine/core';
import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { signOut } from '../session/credential';
import { useProfile } from '../session/use-profile';
import { Screen } from '../shared/screen';
import { ApiKeys } from './api-keys';
import { Appearance } from './appearance';
import { AssistantSettings } from './assistant-settings';
import { EraseAccount } from './erase-account';
import { SampleData } from './sample-data';
import { YourData } from './your-data';

export function SettingsScreen(): ReactNode {
  const { userId, admin } = useProfile();
  return (
    <Screen
      narrow
      title="Settings"
      description={`Signed in as ${userId}${admin ? ', an admin' : ''}.`}
      actions={
        <Button variant="default" leftSection={<LogOut size={16} />} onClick={() => signOut()}>
          Sign out
        </Button>
      }
    >
      <AssistantSettings />
      <Appearance />
      <ApiKeys />
      <SampleData />
      <YourData />
      <EraseAccount />
    </Screen>
  );
}
