import { Button, Group, NativeSelect } from '@mantine/core';
import { Plus, Sprout } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { RecordDrawer } from '../records/record-drawer';
import { SearchField } from '../records/search-field';
import { SearchResults } from '../records/search-results';
import { useDialog } from '../records/use-dialog';
import { useApi } from '../session/use-api';
import { EmptyState } from '../shared/empty-state';
import { Screen } from '../shared/screen';
import { type Category, CATEGORY_CHOICES } from './categories';
import { FactDetails } from './fact-details';
import { FactDialog } from './fact-dialog';
import { Layer } from './layer';
import { useFacts } from './use-facts';

export function MemoryScreen(): ReactNode {
  const api = useApi();
  const adding = useDialog();
  const [query, setQuery] = useState('');
  const [category, setCategory] = useState<Category>();
  const [lasting, recent, past] = [useFacts('lasting', category), useFacts('recent', category), useFacts('past', category)];
  const hasNone = [lasting, recent, past].every(({ data, isPlaceholderData }) => data?.length === 0 && !isPlaceholderData);
  const isEmpty = hasNone && category === undefined && query === '';

  return (
    <Screen
      title="Memory"
      description="What EdgeAI knows about you, and how it knows."
      narrow
      actions={
        <Button leftSection={<Plus size={16} />} onClick={adding.open}>
          Add a fact
        </Button>
      }
    >
      {isEmpty ? (
        <EmptyState icon={Sprout} title="Nothing remembered yet">
          EdgeAI learns only from what you say about yourself, such as “I live in Lisbon”. Each fact shows up here with
          your own words, for you to confirm, correct or forget.
        </EmptyState>
      ) : (
        <Group gap="xs">
          <SearchField label="Search facts" onSearch={setQuery} />
          <NativeSelect
            aria-label="Kind of fact"
            disabled={query !== ''}
            data={[{ value: '', label: 'All kinds' }, ...CATEGORY_CHOICES]}
            value={category ?? ''}
            onChange={({ target }) => setCategory((target.value as Category | '') || undefined)}
          />
        </Group>
      )}
      {query && <SearchResults kind="knowledge" query={query} />}
      {!query && !isEmpty && (
        <>
          <Layer title="Lasting" description="Kept until you say otherwise." facts={lasting} />
          <Layer
            title="Recent"
            description="These fade when they go unused. Confirming one helps it to last."
            facts={recent}
          />
          {(Boolean(past.data?.length) || past.hasNextPage || past.isError) && (
            <Layer title="No longer true" description="Replaced or ended. The assistant does not use these." facts={past} />
          )}
        </>
      )}
      <FactDialog dialog={adding} />
      <RecordDrawer noun="Fact" read={(params) => api.GET('/api/knowledge/{id}', { params })} titleOf={({ fact }) => fact}>
        {(fact) => <FactDetails fact={fact} />}
      </RecordDrawer>
    </Screen>
  );
}
