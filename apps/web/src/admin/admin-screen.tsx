import { Button, SimpleGrid } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { Lock, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProfile } from '../session/use-profile';
import { EmptyState } from '../shared/empty-state';
import { Screen } from '../shared/screen';
import { DeadLetters } from './dead-letters';
import { ModelSection } from './model-section';
import { Nodes } from './nodes';
import { Queues } from './queues';
import { Usage } from './usage';

export function AdminScreen(): ReactNode {
  const queries = useQueryClient();
  if (!useProfile().admin) {
    return (
      <Screen title="Admin">
        <EmptyState icon={Lock} title="This is for admins">
          Sign in with a token that was made with the option --admin.
        </EmptyState>
      </Screen>
    );
  }
  return (
    <Screen
      title="Admin"
      description="How this server is doing. Nothing here shows what anyone wrote."
      actions={
        <Button variant="default" leftSection={<RotateCw size={16} />} onClick={() => void queries.invalidateQueries()}>
          Refresh
        </Button>
      }
    >
      <ModelSection />
      <Usage />
      <Nodes />
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg" style={{ alignItems: 'start' }}>
        <Queues />
        <DeadLetters />
      </SimpleGrid>
    </Screen>
  );
}
