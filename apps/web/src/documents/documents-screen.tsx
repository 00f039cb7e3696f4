import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function DocumentsScreen(): ReactNode {
  return <Screen title="Documents" />;
}
