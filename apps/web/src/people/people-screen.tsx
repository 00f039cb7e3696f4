import { Button, Group, SegmentedControl, Text } from '@mantine/core';
import { HeartHandshake, Plus, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DownloadButton } from '../records/download-button';
import { ImportButton } from '../records/import-button';
import { ImportDrop } from '../records/import-drop';
import { NothingFound } from '../records/nothing-found';
import { RecordDrawer } from '../records/record-drawer';
import { SearchField } from '../records/search-field';
import { useDialog } from '../records/use-dialog';
import { useDropPanel } from '../records/use-drop-panel';
import { useApi } from '../session/use-api';
import { EmptyState } from '../shared/empty-state';
import { Screen } from '../shared/screen';
import { PeopleList } from './people-list';
import { PersonDetails } from './person-details';
import { PersonDialog } from './person-dialog';
import { type PeopleOrder, usePeople } from './use-people';

const ORDERS: { value: PeopleOrder; label: string }[] = [
  { value: 'name', label: 'Everyone' },
  { value: 'reconnect', label: 'Reconnect' },
];

const NOBODY = {
  name: (
    <EmptyState icon={Users} title="Nobody here yet">
      Import your contacts or add someone, and EdgeAI can tell you whom you have not heard from in a while.
    </EmptyState>
  ),
  reconnect: (
    <EmptyState icon={HeartHandshake} title="You are up to date">
      Nobody is waiting to hear from you.
    </EmptyState>
  ),
};

export function PeopleScreen(): ReactNode {
  const api = useApi();
  const [order, setOrder] = useState<PeopleOrder>('name');
  const [query, setQuery] = useState('');
  const people = usePeople(order, query);
  const adding = useDialog();
  const isEmpty = order === 'name' && query === '' && people.data?.length === 0 && !people.isPlaceholderData;
  const panel = useDropPanel(isEmpty);

  return (
    <Screen
      title="People"
      description="Who you know, and when you last talked."
      actions={
        <>
          <ImportButton panel={panel} />
          {!isEmpty && (
            <DownloadButton label="Export" read={() => api.GET('/api/export/connections.vcf', { parseAs: 'blob' })} />
          )}
          <Button leftSection={<Plus size={16} />} onClick={adding.open}>
            Add
          </Button>
        </>
      }
    >
      <div hidden={!panel.isShown}>
        <ImportDrop label="Drop contacts here, or choose a file" hint="vCard, or CSV from Google, Outlook or LinkedIn" />
      </div>
      <Group gap="xs" display={isEmpty ? 'none' : undefined}>
        <SearchField label="Search people" onSearch={setQuery} />
        <SegmentedControl aria-label="Whom to show" data={ORDERS} value={order} onChange={setOrder} />
      </Group>
      {order === 'reconnect' && (
        <Text size="sm" c="dimmed">
          First those you meant to be in touch with by now, then those you have not heard from for longest.
        </Text>
      )}
      <PeopleList key={`${order} ${query}`} people={people} empty={query ? <NothingFound /> : NOBODY[order]} />
      <PersonDialog dialog={adding} />
      <RecordDrawer
        noun="Person"
        read={(params) => api.GET('/api/connections/{id}', { params })}
        titleOf={({ name }) => name}
      >
        {(person) => <PersonDetails person={person} />}
      </RecordDrawer>
    </Screen>
  );
}
