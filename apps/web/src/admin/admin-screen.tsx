import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function AdminScreen(): ReactNode {
  return <Screen title="Admin" />;
}
