import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function BatchesScreen(): ReactNode {
  return <Screen title="Batches" />;
}
