import type { UploadOptions } from '@edgeai/client';
import { Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FileDrop } from '../shared/file-drop';
import { Disclosure } from './disclosure';
import { EncodingField } from './encoding-field';

interface Props {
  label: string;
  hint: string;
  send: (form: { file: File; encoding: string | undefined }, options: UploadOptions) => Promise<ReactNode>;
  /** More settings for a file that is not clear. */
  children?: ReactNode;
}

/** A drop for files of text. The server asks for an encoding when it cannot tell, so there has to be a place for one. */
export function EncodedDrop({ label, hint, send, children }: Props): ReactNode {
  const [encoding, setEncoding] = useState('');
  return (
    <Stack gap={4}>
      <FileDrop
        label={label}
        hint={hint}
        send={(file, options) => send({ file, encoding: encoding.trim() || undefined }, options)}
      />
      <Disclosure label="If a file is misread">
        <Group gap="sm" mt={4}>
          <EncodingField value={encoding} onChange={setEncoding} />
          {children}
        </Group>
      </Disclosure>
    </Stack>
  );
}
