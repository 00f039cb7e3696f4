import { CloseButton, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';

const PAUSE_MILLISECONDS = 250;

/** What is searched for stays out of the address, and so out of the browser's history. */
export function SearchField({ label, onSearch }: { label: string; onSearch: (query: string) => void }): ReactNode {
  const [text, setText] = useState('');
  const search = useDebouncedCallback(onSearch, PAUSE_MILLISECONDS);
  const change = (next: string): void => {
    setText(next);
    search(next.trim());
  };
  return (
    <TextInput
      role="searchbox"
      aria-label={label}
      placeholder={label}
      enterKeyHint="search"
      maxLength={200}
      miw={200}
      style={{ flexGrow: 1 }}
      value={text}
      onChange={({ target }) => change(target.value)}
      onKeyDown={({ key }) => key === 'Escape' && change('')}
      leftSection={<Search size={16} />}
      rightSection={text && <CloseButton size="sm" aria-label="Clear the search" onClick={() => change('')} />}
    />
  );
}
