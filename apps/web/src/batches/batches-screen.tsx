import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { Route, Routes, useSearchParams } from 'react-router';
import { Screen } from '../shared/screen';
import { RequestBatches } from './request-batches';
import { RunScreen } from './run-screen';
import { Runs } from './runs';

const KINDS = [
  { value: 'runs', label: 'Bulk runs' },
  { value: 'requests', label: 'Request files' },
];

function Overview(): ReactNode {
  const [params, setParams] = useSearchParams();
  const kind = params.get('kind') === 'requests' ? 'requests' : 'runs';
  return (
    <Screen
      title="Batches"
      description="Many prompts at once, in the background."
      narrow
      actions={
        <SegmentedControl aria-label="Kind" data={KINDS} value={kind} onChange={(next) => setParams({ kind: next })} />
      }
    >
      {kind === 'runs' ? <Runs /> : <RequestBatches />}
    </Screen>
  );
}

export function BatchesScreen(): ReactNode {
  return (
    <Routes>
      <Route path=":id" element={<RunScreen />} />
      <Route path="*" element={<Overview />} />
    </Routes>
  );
}
