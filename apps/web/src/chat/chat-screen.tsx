import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useLocation, useNavigate, useParams } from 'react-router';
import { Conversation } from './conversation';

export function ChatScreen(): ReactNode {
  const { conversationId } = useParams();
  const location = useLocation();
  const navigate = useNavigate();
  useDocumentTitle('EdgeAI');
  // A new conversation gets its address in mid-answer, and must not be drawn anew for that.
  const view = (location.state as { view?: string } | null)?.view ?? conversationId ?? location.key;
  return (
    <Conversation
      key={view}
      conversationId={conversationId}
      onBegun={(id) => void navigate(`/chat/${id}`, { replace: true, state: { view } })}
    />
  );
}
