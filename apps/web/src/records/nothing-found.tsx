import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '../shared/empty-state';

export function NothingFound(): ReactNode {
  return (
    <EmptyState icon={SearchX} title="Nothing found">
      Try other words, or fewer.
    </EmptyState>
  );
}
