import { Button, Card, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ModelControl } from '../../model/model-control';
import { ErrorState } from '../../shared/error-state';

interface Props {
  error: { code: string; message: string };
  onRetry?: () => void;
}

/** Having no model is an ordinary state and no fault, so the latest such turn shows the way to one. */
export function Failure({ error, onRetry }: Props): ReactNode {
  if (error.code !== 'model_unavailable' || !onRetry) return <ErrorState error={error.message} onRetry={onRetry} />;
  return (
    <Card>
      <Stack gap="sm">
        <div role="alert">
          <Text fw={550}>That needs a language model</Text>
          <Text size="sm" c="dimmed">
            People, calendar, journal, search and arithmetic all work without one.
          </Text>
        </div>
        <ModelControl />
        <Button variant="default" mr="auto" onClick={onRetry}>
          Try again
        </Button>
      </Stack>
    </Card>
  );
}
