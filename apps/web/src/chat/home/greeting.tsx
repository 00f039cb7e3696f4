import { Box, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useDates } from '../../shared/use-dates';

export function Greeting(): ReactNode {
  const dates = useDates();
  const hour = Number(new Date().toLocaleString('en', { hour: 'numeric', hourCycle: 'h23', timeZone: dates.timeZone }));
  const part = hour < 4 || hour >= 18 ? 'evening' : hour < 12 ? 'morning' : 'afternoon';
  return (
    <Box mb="xs" px={4}>
      <Text c="dimmed">{dates.format(dates.today(), { weekday: 'long', day: 'numeric', month: 'long' })}</Text>
      <Title order={1} fz={{ base: 34, sm: 44 }}>
        Good {part}
      </Title>
    </Box>
  );
}
