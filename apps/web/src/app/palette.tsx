import { Box, Combobox, Group, Loader, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type LucideIcon, Search } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import { useApi } from '../session/use-api';
import { useProfile } from '../session/use-profile';
import { ErrorState } from '../shared/error-state';
import { HIT_KINDS, hitLink } from '../shared/hit-kinds';
import { destinations } from './destinations';
import classes from './palette.module.css';

interface Choice {
  path: string;
  label: string;
  icon: LucideIcon;
  detail?: string;
}

/** Finds a screen by its name, and any record by its words or its meaning. */
export function Palette(): ReactNode {
  const api = useApi();
  const navigate = useNavigate();
  const { admin } = useProfile();
  const combobox = useCombobox({ opened: true });
  const [typed, setTyped] = useState('');
  const [query] = useDebouncedValue(typed.trim(), 250);
  const hits = useQuery({
    queryKey: ['search', query],
    queryFn: async ({ signal }) =>
      query.length < 2 ? [] : (await api.POST('/api/search', { body: { query, limit: 8 }, signal })).data.items,
    placeholderData: keepPreviousData,
  });
  const isSearching = query !== typed.trim() || hits.isFetching;
  const choices: Choice[] = [
    ...destinations(admin).filter(({ label }) => label.toLowerCase().includes(typed.trim().toLowerCase())),
    ...(hits.data ?? []).map((hit) => {
      const { noun, icon } = HIT_KINDS[hit.kind];
      return { path: hitLink(hit), label: hit.title, icon, detail: `${noun} · ${hit.text}` };
    }),
  ];
  const { selectFirstOption } = combobox;
  useEffect(() => void selectFirstOption(), [selectFirstOption, typed, hits.data]);

  return (
    <Combobox
      store={combobox}
      classNames={{ option: classes.option }}
      onOptionSubmit={(index) => void navigate(choices[Number(index)]?.path ?? '/')}
    >
      <Combobox.EventsTarget withExpandedAttribute>
        <TextInput
          size="md"
          data-autofocus
          aria-label="Search"
          placeholder="People, notes, documents, chats"
          leftSection={isSearching ? <Loader size={16} color="gray" /> : <Search size={18} />}
          value={typed}
          onChange={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </Combobox.EventsTarget>
      <Combobox.Options my="xs" aria-label="Results">
        {choices.map(({ label, icon: Icon, detail }, index) => (
          <Combobox.Option key={index} value={String(index)}>
            <Group wrap="nowrap" gap="sm">
              <Icon size={18} />
              <Box miw={0}>
                <Text size="sm" truncate>
                  {label}
                </Text>
                <Text size="xs" c="dimmed" truncate>
                  {detail}
                </Text>
              </Box>
            </Group>
          </Combobox.Option>
        ))}
      </Combobox.Options>
      {hits.error && <ErrorState error={hits.error} onRetry={hits.refetch} />}
      {hits.isSuccess && choices.length === 0 && !isSearching && (
        <Text role="status" size="sm" c="dimmed" ta="center" py="md">
          Nothing matches.
        </Text>
      )}
    </Combobox>
  );
}
