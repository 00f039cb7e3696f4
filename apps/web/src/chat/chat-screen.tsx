import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function ChatScreen(): ReactNode {
  return <Screen title="Chat" />;
}
