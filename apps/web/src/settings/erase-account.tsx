import { Button, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { signOut } from '../session/credential';
import { useApi } from '../session/use-api';
import { ConfirmDialog } from '../shared/confirm-dialog';
import { Section } from '../shared/section';

export function EraseAccount(): ReactNode {
  const api = useApi();
  const [typed, setTyped] = useState<string>();

  async function erase(): Promise<void> {
    await api.DELETE('/api/me');
    signOut('Everything of yours has been erased.');
  }

  return (
    <Section
      title="Erase everything"
      description="Deletes all your records, conversations, files, memory and keys from this server."
      actions={
        <Button color="red" variant="light" onClick={() => setTyped('')}>
          Erase…
        </Button>
      }
    >
      <ConfirmDialog
        opened={typed !== undefined}
        title="Erase everything?"
        confirmLabel="Erase everything"
        disabled={typed?.trim().toLowerCase() !== 'erase'}
        onConfirm={erase}
        onClose={() => setTyped(undefined)}
      >
        <Text mb="sm">This cannot be undone. Export your data first if you may want it again.</Text>
        <TextInput
          label="Type “erase” to confirm"
          autoComplete="off"
          value={typed ?? ''}
          onChange={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </ConfirmDialog>
    </Section>
  );
}
