import { Autocomplete } from '@mantine/core';
import type { ReactNode } from 'react';

const COMMON = ['utf-8', 'windows-1250', 'windows-1251', 'windows-1252', 'shift_jis', 'gb18030', 'big5', 'euc-kr'];

export function EncodingField(props: { value: string; onChange: (encoding: string) => void }): ReactNode {
  return <Autocomplete label="Encoding" placeholder="Found from the file" data={COMMON} {...props} />;
}
