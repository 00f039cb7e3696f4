import { Button, Group, Modal, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { declineOffered, signIn } from './credential';
import { userOf } from './user-of';

export function SwitchUserDialog({ token }: { token: string }): ReactNode {
  const user = userOf(token);
  return (
    <Modal opened onClose={declineOffered} title="Switch to another account?">
      <Text>
        This link signs in {user === undefined ? 'with another key' : `as “${user}”`}. Whoever else has the link can
        read what you write there.
      </Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={declineOffered}>
          Stay signed in
        </Button>
        <Button onClick={() => signIn(token)}>Switch</Button>
      </Group>
    </Modal>
  );
}
