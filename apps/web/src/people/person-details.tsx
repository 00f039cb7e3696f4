import type { Schemas } from '@edgeai/client';
import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { DeleteButton } from '../records/delete-button';
import { Details } from '../records/details';
import { EditButton } from '../records/edit-button';
import { Prose } from '../records/prose';
import { useDialog } from '../records/use-dialog';
import { useApi } from '../session/use-api';
import { useDates } from '../shared/use-dates';
import { cadenceName } from './cadence';
import { PersonDialog } from './person-dialog';
import { TalkedTodayButton } from './talked-today-button';

function links(values: string[], hrefOf: (value: string) => string): ReactNode {
  if (values.length === 0) return null;
  return values.map((value, index) => (
    <Anchor key={index} href={hrefOf(value)} inherit display="block" w="fit-content" mih={24}>
      {value}
    </Anchor>
  ));
}

export function PersonDetails({ person }: { person: Schemas['Connection'] }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const editing = useDialog();
  const { id, name, emails, phones, birthday, lastContactAt, cadenceDays, notes } = person;
  return (
    <>
      <Details
        of={{
          'Last contact': lastContactAt
            ? `${dates.date(lastContactAt)} (${dates.relative(lastContactAt)})`
            : 'None logged',
          'Keep in touch': cadenceDays && cadenceName(cadenceDays),
          // Encoded, so that an address cannot bring a recipient or a body of its own.
          Email: links(emails, (email) => `mailto:${encodeURIComponent(email).replace('%40', '@')}`),
          Phone: links(phones, (phone) => `tel:${phone.replace(/\s*(ext|x)\D*/i, ',').replace(/[^\d+,]/g, '')}`),
          Company: person.company,
          Category: person.category,
          Birthday: birthday && dates.birthday(birthday),
        }}
      />
      {notes && <Prose>{notes}</Prose>}
      <Group gap="xs">
        <TalkedTodayButton person={person} />
        <EditButton onClick={editing.open} />
        <DeleteButton
          question={`Delete ${name}?`}
          remove={() => api.DELETE('/api/connections/{id}', { params: { path: { id } } })}
        >
          Their details and your notes on them go for good. Events and journal entries stay.
        </DeleteButton>
      </Group>
      <PersonDialog dialog={editing} person={person} />
    </>
  );
}
