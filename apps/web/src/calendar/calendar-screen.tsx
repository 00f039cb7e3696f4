import { ActionIcon, Button, Group, SegmentedControl, Title } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { type Day, dayAfter, isDay } from '../records/days';
import { DownloadButton } from '../records/download-button';
import { ImportButton } from '../records/import-button';
import { ImportDrop } from '../records/import-drop';
import { RecordDrawer } from '../records/record-drawer';
import { useDialog } from '../records/use-dialog';
import { useDropPanel } from '../records/use-drop-panel';
import { useApi } from '../session/use-api';
import { notifyDone } from '../shared/notify';
import { Screen } from '../shared/screen';
import { useDates } from '../shared/use-dates';
import { AgendaView } from './agenda-view';
import { EventDetails } from './event-details';
import { EventDialog } from './event-dialog';
import { blankDraft, type EventDraft, newEventOf } from './event-draft';
import { MonthView } from './month-view';
import { occurrenceOf } from './occurrence-of';

const VIEWS = [
  { value: 'month', label: 'Month' },
  { value: 'agenda', label: 'Agenda' },
];

export function CalendarScreen(): ReactNode {
  const api = useApi();
  const dates = useDates();
  const [params, setParams] = useSearchParams();
  const isNarrow = useMediaQuery('(width < 48em)', undefined, { getInitialValueInEffect: false });
  const [today, asked] = [dates.today(), params.get('day') ?? ''];
  const day = isDay(asked) ? asked : today;
  const view = isNarrow || params.get('view') === 'agenda' ? 'agenda' : 'month';
  const { data: isEmpty = false } = useQuery({
    queryKey: ['events', 'none'],
    queryFn: async () => (await api.GET('/api/events', { params: { query: { limit: 1 } } })).data.items.length === 0,
  });
  const panel = useDropPanel(isEmpty);
  const adding = useDialog();
  const [newDay, setNewDay] = useState(day);

  const show = (next: Day, as: string = view): void => setParams({ day: next, view: as });
  function turn(months: number): void {
    const first = dayAfter(`${day.slice(0, 7)}-01`, { months });
    show(first.slice(0, 7) === today.slice(0, 7) ? today : first);
  }
  function add(on: Day): void {
    setNewDay(on);
    adding.open();
  }
  async function create(draft: EventDraft): Promise<void> {
    const { data } = await api.POST('/api/events', { body: newEventOf(draft, dates.timeZone) });
    notifyDone(`Added ${data.title} on ${dates.dateTime(data.start)}.`);
  }

  return (
    <Screen
      title="Calendar"
      actions={
        <>
          <ImportButton panel={panel} />
          {!isEmpty && (
            <DownloadButton label="Export" read={() => api.GET('/api/export/events.ics', { parseAs: 'blob' })} />
          )}
          <Button leftSection={<Plus size={16} />} onClick={() => add(day)}>
            Add
          </Button>
        </>
      }
    >
      <div hidden={!panel.isShown}>
        <ImportDrop label="Drop a calendar here, or choose a file" hint="iCalendar (.ics) from Google, Apple or Outlook" />
      </div>
      <Group gap={4}>
        <Title order={2} mr="auto" aria-live="polite">
          {dates.format(day, { month: 'long', year: 'numeric' })}
        </Title>
        <ActionIcon size={36} aria-label="Previous month" onClick={() => turn(-1)}>
          <ChevronLeft size={18} />
        </ActionIcon>
        <Button variant="subtle" color="gray" px="xs" onClick={() => show(today)}>
          Today
        </Button>
        <ActionIcon size={36} aria-label="Next month" onClick={() => turn(1)}>
          <ChevronRight size={18} />
        </ActionIcon>
        {!isNarrow && (
          <SegmentedControl ml="xs" aria-label="View" data={VIEWS} value={view} onChange={(next) => show(day, next)} />
        )}
      </Group>
      {view === 'month' ? (
        <MonthView day={day} onAdd={add} onShowDay={(next) => show(next, 'agenda')} />
      ) : (
        <AgendaView key={day} from={day} />
      )}
      <EventDialog dialog={adding} title="Add an event" initial={blankDraft(newDay)} onSave={create} />
      <RecordDrawer
        noun="Event"
        read={(params) => api.GET('/api/events/{id}', { params })}
        titleOf={(stored, on) => occurrenceOf(stored, on).title}
      >
        {(stored, on) => <EventDetails stored={stored} on={on} />}
      </RecordDrawer>
    </Screen>
  );
}
