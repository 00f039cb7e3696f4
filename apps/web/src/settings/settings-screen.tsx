import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function SettingsScreen(): ReactNode {
  return <Screen title="Settings" />;
}
