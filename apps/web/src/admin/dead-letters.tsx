import { Box, Button, Group, Text } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';
import { counted } from '../shared/counted';
import { Loaded } from '../shared/loaded';
import { notifyDone } from '../shared/notify';
import { Section } from '../shared/section';

const SHOWN = 20;

export function DeadLetters(): ReactNode {
  const api = useApi();
  const queries = useQueryClient();
  const letters = useQuery({
    queryKey: ['admin', 'dead-letters'],
    queryFn: async () => (await api.GET('/api/admin/dead-letters')).data.items,
  });
  const retry = useMutation({
    mutationFn: async (body: { queue?: string; id?: string }) =>
      (await api.POST('/api/admin/dead-letters/retry', { body })).data,
    onSuccess({ retried }) {
      notifyDone(`${counted(retried, 'job')} queued again.`);
      return queries.invalidateQueries({ queryKey: ['admin'] });
    },
  });
  const count = letters.data?.length ?? 0;

  return (
    <Section
      title="Dead letters"
      description="Jobs that used up their attempts."
      actions={
        count > 1 && (
          <Button variant="default" disabled={retry.isPending} onClick={() => retry.mutate({})}>
            Retry all {count}
          </Button>
        )
      }
    >
      <Loaded query={letters}>
        {(items) => (
          <>
            {count === 0 && <Text size="sm">There are none.</Text>}
            {items.slice(0, SHOWN).map(({ queue, id, name, reason }) => (
              <Group key={queue + id} wrap="nowrap">
                <Box flex={1} miw={0}>
                  <Text size="sm" fw={550}>
                    {name} · {queue}
                  </Text>
                  <Text size="sm" c="dimmed">
                    {reason}
                  </Text>
                </Box>
                <Button
                  variant="light"
                  size="compact-sm"
                  aria-label={`Retry ${name}`}
                  disabled={retry.isPending}
                  onClick={() => retry.mutate({ queue, id })}
                >
                  Retry
                </Button>
              </Group>
            ))}
            {count > SHOWN && <Text size="sm">And {count - SHOWN} more.</Text>}
          </>
        )}
      </Loaded>
    </Section>
  );
}
