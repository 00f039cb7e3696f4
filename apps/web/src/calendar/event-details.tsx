import type { Schemas } from '@edgeai/client';
import { Group, SegmentedControl, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DeleteButton } from '../records/delete-button';
import { Details } from '../records/details';
import { EditButton } from '../records/edit-button';
import { Prose } from '../records/prose';
import { useDialog } from '../records/use-dialog';
import { useOpenRecord } from '../records/use-open-record';
import { useApi } from '../session/use-api';
import { eventTime } from '../shared/event-time';
import { notifyDone } from '../shared/notify';
import { useDates } from '../shared/use-dates';
import { describeRule } from './describe-rule';
import { EventDialog } from './event-dialog';
import { changesOf, draftOf, type EventDraft } from './event-draft';
import { occurrenceOf } from './occurrence-of';

const SCOPES = [
  { value: 'one', label: 'This occurrence' },
  { value: 'all', label: 'The whole series' },
];

/** `on` is the original start of the occurrence that was opened. */
export function EventDetails({ stored, on }: { stored: Schemas['Event']; on: string | null }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const editing = useDialog();
  const { close } = useOpenRecord();
  const [scope, setScope] = useState('one');
  const event = occurrenceOf(stored, on);
  const { id, recurrence, timeZone, recurrenceId } = event;
  const isSeries = recurrence !== null || stored.extraDates.length > 0;
  const one = recurrenceId && scope === 'one' ? { path: { id, recurrenceId } } : undefined;
  const noun = one ? 'this occurrence' : isSeries ? 'the whole series' : `this ${event.kind}`;

  async function save(draft: EventDraft, initial: EventDraft): Promise<void> {
    const changes = changesOf(initial, draft, dates.timeZone);
    if (one) {
      const { title, location, notes, start, end } = changes;
      const body = { title, location, notes, start, end };
      await api.PATCH('/api/events/{id}/occurrences/{recurrenceId}', { params: one, body });
      return;
    }
    await api.PATCH('/api/events/{id}', { params: { path: { id } }, body: changes });
    // The occurrence in the address may be no more.
    if (recurrenceId && (changes.start !== undefined || changes.recurrence !== undefined)) {
      close();
      notifyDone('The series has been changed.');
    }
  }

  return (
    <>
      <Details
        of={{
          [isSeries && !recurrenceId ? 'First on' : 'When']: eventTime(event, dates),
          Repeats: recurrence ? describeRule(recurrence, timeZone, dates.date) : isSeries && 'On chosen days',
          'Set in': !event.allDay && timeZone !== dates.timeZone && `${timeZone.replaceAll('_', ' ')} time`,
          Kind: event.kind === 'reminder' && 'Reminder',
          Place: event.location,
        }}
      />
      {event.notes && <Prose>{event.notes}</Prose>}
      <Stack gap="sm" align="flex-start">
        {recurrenceId && <SegmentedControl aria-label="What to change" data={SCOPES} value={scope} onChange={setScope} />}
        <Group gap="xs">
          <EditButton onClick={editing.open} />
          <DeleteButton
            question={`Delete ${noun}?`}
            remove={() =>
              one
                ? api.DELETE('/api/events/{id}/occurrences/{recurrenceId}', { params: one })
                : api.DELETE('/api/events/{id}', { params: { path: { id } } })
            }
          >
            {one
              ? `The one on ${dates.date(event.start)} goes. The rest of the series stays.`
              : `“${stored.title}” goes for good${isSeries ? ', with every occurrence, past and future' : ''}.`}
          </DeleteButton>
        </Group>
      </Stack>
      <EventDialog
        dialog={editing}
        title={`Edit ${noun}`}
        initial={draftOf(one ? event : stored, dates.timeZone)}
        isOccurrence={one && true}
        onSave={save}
      />
    </>
  );
}
