import { Button } from '@mantine/core';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DropPanel } from './use-drop-panel';

export function ImportButton({ panel }: { panel: DropPanel }): ReactNode {
  return (
    <Button variant="default" leftSection={<Upload size={16} />} aria-expanded={panel.isShown} onClick={panel.toggle}>
      Import
    </Button>
  );
}
