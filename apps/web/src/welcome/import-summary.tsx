import type { Schemas } from '@edgeai/client';
import type { ReactNode } from 'react';
import { counted } from '../shared/counted';

const NOTES_SHOWN = 100;

export function ImportSummary({ result }: { result: Schemas['ImportResult'] }): ReactNode {
  const { format, created, updated, unchanged, skipped, warnings } = result;
  const counts = Object.entries({ updated, unchanged, 'left out': skipped.length }).filter(([, count]) => count > 0);
  const added = format === 'icalendar' ? counted(created, 'event') : counted(created, 'person', 'people');
  const notes = [...skipped, ...warnings];
  return (
    <>
      {[`${added} added`, ...counts.map(([outcome, count]) => `${count} ${outcome}`)].join(', ')}.
      {notes.length > 0 && (
        <details>
          <summary>{counted(notes.length, 'note')}</summary>
          <ul>
            {notes.slice(0, NOTES_SHOWN).map(({ where, reason }, index) => (
              <li key={index}>
                {where}: {reason}
              </li>
            ))}
            {notes.length > NOTES_SHOWN && <li>and {notes.length - NOTES_SHOWN} more</li>}
          </ul>
        </details>
      )}
    </>
  );
}
