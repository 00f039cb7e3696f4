import type { ReactNode } from 'react';
import { EventCard } from '../../shared/event-card';
import { PersonCard } from '../../shared/person-card';
import { recordLink } from '../../shared/record-link';
import type { Result } from './result-of';

interface Props {
  result: Result;
  /** The line of the reply that the card stands for. */
  line?: string;
  aside?: ReactNode;
}

export function ResultCard({ result, line, aside }: Props): ReactNode {
  if (result.kind === 'event')
    return <EventCard event={result.event} to={recordLink('events', result.event.id)} aside={aside} />;
  // A line that begins otherwise says something that the card would not, such as when a birthday is.
  const note = line?.startsWith(result.name) ? undefined : line;
  return (
    <PersonCard person={result.person} note={note} to={recordLink('connections', result.person.id)} aside={aside} />
  );
}
