import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function CalendarScreen(): ReactNode {
  return <Screen title="Calendar" />;
}
