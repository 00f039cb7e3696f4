import type { Schemas } from '@edgeai/client';
import { ActionIcon, Text } from '@mantine/core';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NavLink, useMatch, useNavigate } from 'react-router';
import classes from '../app/sidebar.module.css';
import { useApi } from '../session/use-api';
import { ConfirmDialog } from '../shared/confirm-dialog';
import { LoadMore } from '../shared/load-more';
import { usePages } from '../shared/use-pages';

export function RecentConversations(): ReactNode {
  const api = useApi();
  const navigate = useNavigate();
  const openId = useMatch('/chat/:id')?.params.id;
  const list = usePages(['conversations'], (cursor) =>
    api.GET('/api/chat-history', { params: { query: { cursor, limit: 25 } } }),
  );
  const [doomed, setDoomed] = useState<Schemas['Conversation']>();

  async function remove(conversationId: string): Promise<void> {
    await api.DELETE('/api/chat-history/{conversationId}', { params: { path: { conversationId } } });
    if (conversationId === openId) await navigate('/', { replace: true });
    await list.refetch();
  }

  return (
    <section aria-label="Conversations" className={classes.middle}>
      {(list.error ?? Boolean(list.data?.length)) && (
        <Text size="xs" c="dimmed" px="0.7rem" py={6}>
          {list.data ? 'Recent' : 'Conversations could not be listed.'}
        </Text>
      )}
      {list.data?.map((conversation) => (
        <div key={conversation.id} className={classes.row}>
          <NavLink to={`/chat/${conversation.id}`} className={classes.link}>
            <bdi>{conversation.title}</bdi>
          </NavLink>
          <ActionIcon c="dimmed" aria-label={`Delete “${conversation.title}”`} onClick={() => setDoomed(conversation)}>
            <Trash2 size={15} />
          </ActionIcon>
        </div>
      ))}
      <LoadMore list={list} />
      <ConfirmDialog
        opened={doomed !== undefined}
        title="Delete this conversation?"
        confirmLabel="Delete"
        onConfirm={async () => doomed && remove(doomed.id)}
        onClose={() => setDoomed(undefined)}
      >
        “{doomed?.title}” is deleted for good. What it added or changed stays, and can no longer be undone.
      </ConfirmDialog>
    </section>
  );
}
