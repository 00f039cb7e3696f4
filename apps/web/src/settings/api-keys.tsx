import type { Schemas } from '@edgeai/client';
import { Anchor, Box, Button, Group, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useApi } from '../session/use-api';
import { ConfirmDialog } from '../shared/confirm-dialog';
import { LoadMore } from '../shared/load-more';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/section';
import { useDates } from '../shared/use-dates';
import { usePages } from '../shared/use-pages';
import { NewKeyForm } from './new-key-form';

type ApiKey = Schemas['ApiKey'];

function KeyRow({
  apiKey: { name, hint, admin, expiresAt },
  onRevoke,
}: {
  apiKey: ApiKey;
  onRevoke: () => void;
}): ReactNode {
  const dates = useDates();
  const expiry =
    expiresAt &&
    `${Date.parse(expiresAt) < Date.now() ? 'expired' : 'expires'} ${dates.format(expiresAt, { dateStyle: 'medium' })}`;
  return (
    <Group wrap="nowrap" gap="sm">
      <KeyRound size={18} />
      <Box flex={1} miw={0}>
        <Text size="sm" fw={550} truncate>
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          {[`Ends in ${hint}`, admin && 'admin', expiry ?? 'never expires'].filter(Boolean).join(' · ')}
        </Text>
      </Box>
      <Button variant="subtle" color="red" size="compact-sm" aria-label={`Revoke ${name}`} onClick={onRevoke}>
        Revoke
      </Button>
    </Group>
  );
}

export function ApiKeys(): ReactNode {
  const api = useApi();
  const keys = usePages(['keys'], (cursor) => api.GET('/api/keys', { params: { query: { cursor } } }));
  const [isCreating, creating] = useDisclosure();
  const [doomed, setDoomed] = useState<ApiKey>();

  async function revoke(id: string): Promise<void> {
    await api.DELETE('/api/keys/{id}', { params: { path: { id } } });
    await keys.refetch();
  }

  return (
    <Section
      title="API keys"
      description={
        <>
          For scripts, OpenAI clients and MCP. See the{' '}
          <Anchor href="/docs" target="_blank" underline="always" inherit>
            API reference
          </Anchor>
          .
        </>
      }
      actions={
        <Button variant="default" onClick={creating.open}>
          New key
        </Button>
      }
    >
      <Loaded query={keys}>
        {(all) => all.map((key) => <KeyRow key={key.id} apiKey={key} onRevoke={() => setDoomed(key)} />)}
      </Loaded>
      <LoadMore list={keys} />
      <Modal opened={isCreating} onClose={creating.close} closeOnClickOutside={false} title="New API key">
        <NewKeyForm onDone={creating.close} />
      </Modal>
      <ConfirmDialog
        opened={doomed !== undefined}
        title="Revoke this key?"
        confirmLabel="Revoke"
        onConfirm={async () => doomed && revoke(doomed.id)}
        onClose={() => setDoomed(undefined)}
      >
        Whatever uses “{doomed?.name}” stops working at once.
      </ConfirmDialog>
    </Section>
  );
}
