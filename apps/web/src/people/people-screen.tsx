import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function PeopleScreen(): ReactNode {
  return <Screen title="People" />;
}
