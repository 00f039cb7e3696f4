import type { ReactNode } from 'react';
import { Screen } from '../shared/screen';

export function VoiceNotesScreen(): ReactNode {
  return <Screen title="Voice notes" />;
}
