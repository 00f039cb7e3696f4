import { upload } from '@edgeai/client';
import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useApi } from '../session/use-api';
import { EncodedDrop } from './encoded-drop';
import { ImportReport } from './import-report';

const DATE_ORDERS = [
  { value: '', label: 'Found from the file' },
  { value: 'dmy', label: 'Day first (dmy)' },
  { value: 'mdy', label: 'Month first (mdy)' },
];

/** Takes contacts and calendars alike. */
export function ImportDrop({ label, hint }: { label: string; hint: string }): ReactNode {
  const api = useApi();
  const [dateOrder, setDateOrder] = useState<'dmy' | 'mdy' | ''>('');
  return (
    <EncodedDrop
      label={label}
      hint={hint}
      send={async (form, options) => {
        const { data } = await upload(api, '/api/import', { ...form, dateOrder: dateOrder || undefined }, options);
        return <ImportReport result={data} />;
      }}
    >
      <NativeSelect
        label="Dates such as 3/4/1980"
        data={DATE_ORDERS}
        value={dateOrder}
        onChange={({ target }) => setDateOrder(target.value as typeof dateOrder)}
      />
    </EncodedDrop>
  );
}
