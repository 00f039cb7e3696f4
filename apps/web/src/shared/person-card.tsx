import type { Schemas } from '@edgeai/client';
import type { ReactNode } from 'react';
import { PersonAvatar } from './person-avatar';
import { type CardProps, RecordCard } from './record-card';
import { useDates } from './use-dates';

interface Props extends CardProps {
  person: Schemas['Connection'];
  /** In place of the last contact. */
  note?: string;
}

export function PersonCard({ person, note, ...rest }: Props): ReactNode {
  const dates = useDates();
  const { name, company, category, emails, phones, lastContactAt } = person;
  return (
    <RecordCard
      {...rest}
      figure={<PersonAvatar name={name} />}
      title={name}
      lines={[
        company || category ? [company, category] : [emails[0] ?? phones[0]],
        [note ?? (lastContactAt ? `Last in touch ${dates.relative(lastContactAt)}` : 'No contact logged')],
      ]}
    />
  );
}
