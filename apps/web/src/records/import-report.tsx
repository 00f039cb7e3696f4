import type { Schemas } from '@edgeai/client';
import { Box, List } from '@mantine/core';
import type { ReactNode } from 'react';
import { counted } from '../shared/counted';
import { Disclosure } from './disclosure';

type Remarks = Schemas['ImportResult']['skipped'];

function RemarkList({ label, remarks }: { label: string; remarks: Remarks }): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <Disclosure label={label} open={remarks.length <= 5}>
      <Box mah={240} style={{ overflowY: 'auto' }} tabIndex={0} role="group" aria-label={label}>
        <List size="sm" spacing={2} pl="md">
          {remarks.map(({ where, reason }, index) => (
            <List.Item key={index}>
              <b>{where}:</b> {reason}
            </List.Item>
          ))}
        </List>
      </Box>
    </Disclosure>
  );
}

export function ImportReport({ result }: { result: Schemas['ImportResult'] }): ReactNode {
  const { format, created, updated, unchanged, skipped, warnings } = result;
  const added = format === 'icalendar' ? counted(created, 'event') : counted(created, 'person', 'people');
  const counts = [
    `${added} added`,
    updated > 0 && `${updated.toLocaleString('en')} updated`,
    unchanged > 0 && `${unchanged.toLocaleString('en')} here already`,
  ];
  return (
    <>
      <div>{counts.filter(Boolean).join(', ')}.</div>
      <RemarkList label={`${skipped.length.toLocaleString('en')} skipped`} remarks={skipped} />
      <RemarkList label={counted(warnings.length, 'warning')} remarks={warnings} />
    </>
  );
}
