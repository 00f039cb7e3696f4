import { Badge, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';
import { counted } from '../shared/counted';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/section';
import { WideTable } from '../shared/wide-table';

function total({ interactive, background, batch }: Record<'interactive' | 'background' | 'batch', number>): number {
  return interactive + background + batch;
}

export function Nodes(): ReactNode {
  const api = useApi();
  const pool = useQuery({
    queryKey: ['admin', 'nodes'],
    queryFn: async () => (await api.GET('/api/admin/nodes')).data,
    refetchOnWindowFocus: false,
  });
  return (
    <Section
      title="Nodes"
      description={
        pool.data &&
        `${counted(pool.data.workers, 'inference worker')}, and ${counted(total(pool.data.waiting), 'call')} waiting for a slot.`
      }
    >
      <Loaded query={pool}>
        {({ nodes }) =>
          nodes.length === 0 ? (
            <Text size="sm">No model server is configured.</Text>
          ) : (
            <WideTable
              label="Table of nodes"
              head={['Node', 'State', 'Pool', 'Slots in use', 'In memory', 'Installed']}
              rows={nodes.map(({ node, state, detail, pool: name, running, slots, loaded, installed }) => [
                node,
                <>
                  <Badge color={state === 'up' ? 'pine' : 'red'} miw="max-content">
                    {state === 'up' ? 'Up' : 'Down'}
                  </Badge>{' '}
                  {detail}
                </>,
                name,
                `${total(running)} of ${slots}`,
                loaded.join(', ') || 'None',
                installed.join(', ') || 'None',
              ])}
            />
          )
        }
      </Loaded>
    </Section>
  );
}
