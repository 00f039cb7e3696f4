import type { Schemas } from '@edgeai/client';
import { List } from '@mantine/core';
import type { ReactNode } from 'react';
import { Disclosure } from '../records/disclosure';
import { counted } from '../shared/counted';

export function ImportOutcome({ result }: { result: Schemas['AccountImportResult'] }): ReactNode {
  const { created, existing, skipped, skippedCount } = result;
  return (
    <>
      <div>
        Imported {counted(created, 'record')}.
        {existing > 0 && ` Kept ${counted(existing, 'record')} that you had already.`}
      </div>
      {skippedCount > 0 && (
        <Disclosure label={`${counted(skippedCount, 'record')} skipped`}>
          <List size="sm">
            {skipped.map(({ where, reason }, index) => (
              <List.Item key={index}>
                {where}: {reason}
              </List.Item>
            ))}
          </List>
        </Disclosure>
      )}
    </>
  );
}
