import type { Schemas } from '@edgeai/client';
import { Stack, Text, Title } from '@mantine/core';
import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { PagedList } from '../records/paged-list';
import { FactCard } from './fact-card';

interface Props {
  title: string;
  description: string;
  facts: UseInfiniteQueryResult<Schemas['Fact'][]>;
}

export function Layer({ title, description, facts }: Props): ReactNode {
  const none = (
    <Text size="sm" c="dimmed" fs="italic">
      None at the moment.
    </Text>
  );
  return (
    <Stack component="section" aria-label={title} gap="xs">
      <div>
        <Title order={2}>{title}</Title>
        <Text size="sm" c="dimmed">
          {description}
        </Text>
      </div>
      <PagedList list={facts} empty={none}>
        {(items) => items.map((fact) => <FactCard key={fact.id} fact={fact} />)}
      </PagedList>
    </Stack>
  );
}
