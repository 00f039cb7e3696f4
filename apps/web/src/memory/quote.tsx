import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Prose } from '../records/prose';

export function Quote({ children }: { children: string }): ReactNode {
  return (
    <Box component="blockquote" m={0} pl="sm" style={{ borderLeft: '2px solid var(--line)' }}>
      <Prose size="sm" c="dimmed" fs="italic">
        “{children}”
      </Prose>
    </Box>
  );
}
