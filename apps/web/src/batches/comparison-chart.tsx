import { Box, Card, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Measure, measuresOf, type ModelReport } from './measures';

const COLORS = ['pine', 'yellow', 'blue', 'grape', 'red', 'green', 'gray', 'cyan'];

function Bars({ measure, reports }: { measure: Measure; reports: ModelReport[] }): ReactNode {
  const { key, name, format, isShare, lowerIsBetter } = measure;
  const full = isShare ? 1 : Math.max(...reports.map((report) => report[key] ?? 0)) || 1;
  return (
    <Card padding="md">
      <Group justify="space-between" gap={4} mb="sm">
        <Text size="sm" fw={550}>
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          {lowerIsBetter ? 'Lower' : 'Higher'} is better
        </Text>
      </Group>
      <Stack gap="xs">
        {reports.map(({ model, [key]: value }, index) => (
          <div key={model}>
            <Group justify="space-between" wrap="nowrap" gap="xs" mb={3}>
              <Text fz={13} c="dimmed" truncate>
                {model}
              </Text>
              <Text fz={13} flex="none">
                {value === null ? '–' : format(value)}
              </Text>
            </Group>
            <Box bg="var(--sunken)" bdrs="xl">
              <Box
                h={10}
                bdrs="xl"
                bg={`${COLORS[index] ?? 'gray'}.5`}
                w={`${(Math.max(value ?? 0, 0) / full) * 100}%`}
              />
            </Box>
          </div>
        ))}
      </Stack>
    </Card>
  );
}

/** A bar chart for each measure, as their units differ. The table beside it says the same to a screen reader. */
export function ComparisonChart({ reports }: { reports: ModelReport[] }): ReactNode {
  return (
    <SimpleGrid
      role="img"
      aria-label="Bar charts of the figures in the table below"
      cols={{ base: 1, xs: 2, lg: 3 }}
      spacing="xs"
    >
      {measuresOf(reports).map((measure) => (
        <Bars key={measure.key} measure={measure} reports={reports} />
      ))}
    </SimpleGrid>
  );
}
