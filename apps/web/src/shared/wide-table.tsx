import { Box, Table } from '@mantine/core';
import type { ReactNode } from 'react';

/** A table that scrolls sideways where it does not fit, also by keyboard. */
export function WideTable({ label, head, rows }: { label: string; head: ReactNode[]; rows: ReactNode[][] }): ReactNode {
  return (
    <Box role="group" aria-label={label} tabIndex={0} pos="relative" mx={-10} style={{ overflowX: 'auto' }}>
      <Table data={{ head, body: rows }} styles={{ th: { whiteSpace: 'nowrap' } }} />
    </Box>
  );
}
