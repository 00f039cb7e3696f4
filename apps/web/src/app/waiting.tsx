import { Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';

export function Waiting(): ReactNode {
  return (
    <Center h="80dvh" role="status" aria-label="Loading" aria-busy>
      <Loader type="dots" color="gray.5" />
    </Center>
  );
}
