import type { Schemas } from '@edgeai/client';
import { Alert, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Faults({ faults }: { faults: Schemas['Run']['errors'] }): ReactNode {
  if (faults.length === 0) return null;
  return (
    <Alert color="red" role="status">
      <Stack gap={4}>
        {faults.map(({ message }, index) => (
          <Text key={index} size="sm">
            {message}
          </Text>
        ))}
      </Stack>
    </Alert>
  );
}
