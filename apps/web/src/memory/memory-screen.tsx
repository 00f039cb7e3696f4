import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function MemoryScreen(): ReactNode {
  return <Screen title="Memory" />;
}
