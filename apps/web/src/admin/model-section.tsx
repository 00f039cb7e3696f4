import { Divider, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ModelControl } from '../model/model-control';
import { useModel } from '../model/use-model';
import { Section } from '../shared/section';

const SEARCH_MODES = { hybrid: 'by meaning and by words', lexical: 'limited', unavailable: 'unavailable' };

export function ModelSection(): ReactNode {
  const search = useModel().status.data?.search;
  return (
    <Section title="Model">
      <ModelControl />
      {search && (
        <>
          <Divider color="var(--line)" />
          <Text size="sm" c="dimmed">
            Search is {SEARCH_MODES[search.mode]}. {search.detail} {search.reindexing && 'The index is being rebuilt.'}
          </Text>
        </>
      )}
    </Section>
  );
}
