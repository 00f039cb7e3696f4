import { Button, Checkbox, Code, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';
import { useProfile } from '../session/use-profile';
import { CopyAction } from '../shared/copy-action';
import { ErrorState } from '../shared/error-state';

const DAY_MILLISECONDS = 86_400_000;
const LIFETIMES = [
  { value: '30', label: 'In 30 days' },
  { value: '365', label: 'In a year' },
  { value: '', label: 'Never' },
];

export function NewKeyForm({ onDone }: { onDone: () => void }): ReactNode {
  const api = useApi();
  const queries = useQueryClient();
  const profile = useProfile();
  const form = useForm({
    initialValues: { name: '', days: '365', admin: false },
    validate: { name: (name) => (name.trim() ? null : 'Give it a name.') },
  });
  const create = useMutation({
    meta: { inline: true },
    gcTime: 0,
    async mutationFn({ days, ...rest }: typeof form.values) {
      const expiresAt = days ? new Date(Date.now() + Number(days) * DAY_MILLISECONDS).toISOString() : undefined;
      return (await api.POST('/api/keys', { body: { ...rest, expiresAt } })).data.key;
    },
    onSuccess: () => queries.invalidateQueries({ queryKey: ['keys'] }),
  });

  const key = create.data;
  if (key !== undefined) {
    return (
      <Stack>
        <Text size="sm">Copy the key now. Only its hash is stored, so it cannot be shown again.</Text>
        <Group wrap="nowrap" gap="xs">
          <Code p="xs" flex={1} style={{ overflowWrap: 'anywhere', userSelect: 'all' }}>
            {key}
          </Code>
          <CopyAction label="Copy the key" text={() => key} />
        </Group>
        <Button ml="auto" autoFocus onClick={onDone}>
          Done
        </Button>
      </Stack>
    );
  }
  return (
    <form onSubmit={form.onSubmit((values) => create.mutate(values))}>
      <Stack>
        <TextInput label="Name" placeholder="What will use it" data-autofocus {...form.getInputProps('name')} />
        <NativeSelect label="Expires" data={LIFETIMES} {...form.getInputProps('days')} />
        {profile.admin && (
          <Checkbox label="May act as an admin" {...form.getInputProps('admin', { type: 'checkbox' })} />
        )}
        {create.error && <ErrorState error={create.error} />}
        <Button type="submit" ml="auto" loading={create.isPending}>
          Create
        </Button>
      </Stack>
    </form>
  );
}
