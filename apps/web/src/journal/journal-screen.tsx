import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function JournalScreen(): ReactNode {
  return <Screen title="Journal" />;
}
