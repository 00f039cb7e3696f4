import type { Schemas } from '@edgeai/client';
import { Badge, Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useProfile } from '../session/use-profile';
import { Loaded } from '../shared/loaded';
import { DownloadProgress } from './download-progress';
import { isUnderWay, useModel } from './use-model';

const STATES: Record<Schemas['ModelStatus']['state'], { label: string; color: string; start?: string; stop?: string }> =
  {
    unavailable: { label: 'Unavailable', color: 'red' },
    missing: { label: 'Not downloaded', color: 'yellow', start: 'Download the model' },
    downloading: { label: 'Downloading', color: 'blue', stop: 'Cancel the download' },
    unloaded: { label: 'Loads when needed', color: 'gray', start: 'Start the model' },
    loading: { label: 'Loading', color: 'blue' },
    ready: { label: 'Ready', color: 'pine', stop: 'Stop the model' },
  };

/** The chat model's state and, for an admin, the button that changes it. */
export function ModelControl(): ReactNode {
  const { admin } = useProfile();
  const { status, start, stop } = useModel();
  return (
    <Loaded query={status}>
      {({ model }) => {
        const state = STATES[model.state];
        const advice =
          model.state !== 'missing' ? model.detail : !admin && 'Ask an admin of this server to download it.';
        return (
          <Stack gap="xs">
            <Group justify="space-between" gap="xs" mih={36}>
              <Group gap="xs" role="status">
                <Text fw={550}>{model.name}</Text>
                <Badge color={state.color}>{state.label}</Badge>
              </Group>
              {admin && state.start && (
                <Button
                  variant={model.state === 'missing' ? 'filled' : 'default'}
                  loading={start.isPending}
                  onClick={() => start.mutate()}
                >
                  {state.start}
                </Button>
              )}
              {admin && state.stop && (
                <Button variant="default" loading={stop.isPending} onClick={() => stop.mutate()}>
                  {state.stop}
                </Button>
              )}
              {model.state === 'unavailable' && (
                <Button variant="default" loading={status.isFetching} onClick={() => void status.refetch()}>
                  Check again
                </Button>
              )}
            </Group>
            {isUnderWay(model) && <DownloadProgress progress={model.progress} />}
            {advice && (
              <Text size="sm" c="dimmed">
                {advice}
              </Text>
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}
