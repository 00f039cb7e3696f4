import type { Schemas } from '@edgeai/client';
import { AudioLines, FileText, type LucideIcon, MessageCircle, NotebookPen, Sprout, Users } from 'lucide-react';
import { recordLink } from './record-link';

type Hit = Schemas['Hit'];

export const HIT_KINDS: Record<Hit['kind'], { noun: string; icon: LucideIcon }> = {
  documents: { noun: 'Document', icon: FileText },
  journal: { noun: 'Journal entry', icon: NotebookPen },
  connections: { noun: 'Person', icon: Users },
  'voice-notes': { noun: 'Voice note', icon: AudioLines },
  chats: { noun: 'Conversation', icon: MessageCircle },
  knowledge: { noun: 'Fact', icon: Sprout },
};

export function hitLink({ kind, id, conversationId = '' }: Hit): string {
  return kind === 'chats' ? `/chat/${conversationId}` : recordLink(kind, id);
}
