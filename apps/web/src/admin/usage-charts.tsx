import '@mantine/charts/styles.css';
import type { Schemas } from '@edgeai/client';
import { BarChart, LineChart } from '@mantine/charts';
import { Box, SimpleGrid, Table, Text, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDuration } from '../shared/format-duration';
import { intentLabel } from '../shared/intent-label';
import { useDates } from '../shared/use-dates';

/** A drawn chart says nothing to a screen reader, which gets its numbers as a table. */
function Figure({
  title,
  head,
  body,
  children,
}: {
  title: string;
  head: string[];
  body: ReactNode[][];
  children: ReactNode;
}): ReactNode {
  return (
    <Box component="figure" m={0} miw={0} pos="relative">
      <Text component="figcaption" size="sm" fw={550}>
        {title}
      </Text>
      <div aria-hidden>{children}</div>
      <VisuallyHidden component="div">
        <Table aria-label={title} data={{ head, body }} />
      </VisuallyHidden>
    </Box>
  );
}

const compact = new Intl.NumberFormat('en', { notation: 'compact' });
const common = {
  h: 240,
  withLegend: true,
  accessibilityLayer: false,
  gridColor: 'var(--line)',
  tickLine: 'none',
} as const;

export function UsageCharts({ report: { series, byIntent } }: { report: Schemas['UsageReport'] }): ReactNode {
  const dates = useDates();
  const hours = series.map((hour) => ({
    ...hour,
    at: dates.format(hour.at, {
      weekday: series.length > 24 ? 'short' : undefined,
      hour: '2-digit',
      minute: '2-digit',
    }),
  }));
  const intents = byIntent.map((each) => ({ ...each, intent: intentLabel(each.intent) }));

  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
      <Figure
        title="Time to answer"
        head={['Hour', 'Messages', 'Median in ms', '95th percentile in ms']}
        body={hours
          .filter(({ messages }) => messages > 0)
          .map(({ at, messages, p50Ms, p95Ms }) => [at, messages, p50Ms, p95Ms])}
      >
        <LineChart
          {...common}
          data={hours}
          dataKey="at"
          curveType="linear"
          connectNulls={false}
          valueFormatter={formatDuration}
          xAxisProps={{ minTickGap: 32 }}
          series={[
            { name: 'p50Ms', label: 'Median', color: 'pine.5' },
            { name: 'p95Ms', label: '95th percentile', color: 'yellow.5' },
          ]}
        />
      </Figure>
      <Figure
        title="Tokens by intent"
        head={['Intent', 'Messages', 'Read', 'Written']}
        body={intents.map(({ intent, messages, promptTokens, completionTokens }) => [
          intent,
          messages,
          promptTokens,
          completionTokens,
        ])}
      >
        <BarChart
          {...common}
          data={intents}
          dataKey="intent"
          type="stacked"
          maxBarWidth={44}
          valueFormatter={(tokens) => compact.format(tokens)}
          xAxisProps={{ interval: 0 }}
          yAxisProps={{ width: 40, allowDecimals: false }}
          series={[
            { name: 'promptTokens', label: 'Read', color: 'pine.5' },
            { name: 'completionTokens', label: 'Written', color: 'yellow.5' },
          ]}
        />
      </Figure>
    </SimpleGrid>
  );
}
