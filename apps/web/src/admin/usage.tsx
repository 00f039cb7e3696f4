import { SegmentedControl, Skeleton, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useApi } from '../session/use-api';
import { counted } from '../shared/counted';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/section';

const UsageCharts = lazy(async () => ({ default: (await import('./usage-charts')).UsageCharts }));

const PERIODS = [
  { value: 6, label: '6 hours' },
  { value: 24, label: 'Day' },
  { value: 168, label: 'Week' },
];

export function Usage(): ReactNode {
  const api = useApi();
  const [hours, setHours] = useState(24);
  const usage = useQuery({
    queryKey: ['admin', 'usage', hours],
    queryFn: async () => (await api.GET('/api/admin/usage', { params: { query: { hours } } })).data,
    placeholderData: keepPreviousData,
  });
  const intents = usage.data?.byIntent ?? [];
  const messages = intents.reduce((sum, each) => sum + each.messages, 0);
  const tokens = intents.reduce((sum, each) => sum + each.promptTokens + each.completionTokens, 0);

  return (
    <Section
      title="Usage"
      description={
        messages > 0 &&
        `${counted(messages, 'message')} from all users, at ${counted(Math.round(tokens / messages), 'token')} each on average.`
      }
      actions={<SegmentedControl aria-label="Period" data={PERIODS} value={hours} onChange={setHours} />}
    >
      <Loaded query={usage}>
        {(report) =>
          messages === 0 ? (
            <Text size="sm">No message was answered in this period.</Text>
          ) : (
            <Suspense fallback={<Skeleton h={260} opacity={0.4} role="status" aria-label="Loading" />}>
              <UsageCharts report={report} />
            </Suspense>
          )
        }
      </Loaded>
    </Section>
  );
}
