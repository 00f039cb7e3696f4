import { Button } from '@mantine/core';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';

export function EditButton({ label = 'Edit', onClick }: { label?: string; onClick: () => void }): ReactNode {
  return (
    <Button variant="default" leftSection={<Pencil size={16} />} onClick={onClick}>
      {label}
    </Button>
  );
}
