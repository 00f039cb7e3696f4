import { ActionIcon, Badge, Group, Tooltip } from '@mantine/core';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { CopyAction } from '../../shared/copy-action';
import type { Turn } from '../turn';
import { HowAnswered } from './how-answered';

interface Props {
  turn: Turn;
  note?: string;
  onRetry?: () => void;
  children: ReactNode;
}

export function ReplyFooter({ turn, note, onRetry, children }: Props): ReactNode {
  return (
    <Group gap={4} mt={-2}>
      {children}
      {note && (
        <Badge color="gray" mr={4}>
          {note}
        </Badge>
      )}
      <HowAnswered turn={turn} />
      {turn.text !== '' && <CopyAction label="Copy the reply" text={() => turn.text} />}
      {onRetry && (
        <Tooltip label="Ask again">
          <ActionIcon c="dimmed" aria-label="Ask again" onClick={onRetry}>
            <RotateCw size={15} />
          </ActionIcon>
        </Tooltip>
      )}
    </Group>
  );
}
