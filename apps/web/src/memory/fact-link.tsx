import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useOpenRecord } from '../records/use-open-record';
import { useApi } from '../session/use-api';
import { explain } from '../shared/explain';

/** The other side of a correction. */
export function FactLink({ id }: { id: string }): ReactNode {
  const api = useApi();
  const { linkTo } = useOpenRecord();
  const { data, error } = useQuery({
    queryKey: ['knowledge', 'linked', id],
    queryFn: async () => (await api.GET('/api/knowledge/{id}', { params: { path: { id } } })).data,
  });
  if (error || !data) return <div>{error ? explain(error) : '…'}</div>;
  return (
    <Anchor component={Link} to={linkTo(id)} inherit display="block" w="fit-content" mih={24}>
      {data.fact}
    </Anchor>
  );
}
