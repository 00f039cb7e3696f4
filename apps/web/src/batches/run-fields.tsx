import { Autocomplete, Button, Group, SimpleGrid, Stack, Text, Textarea, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useRef } from 'react';
import { Disclosure } from '../records/disclosure';
import { EncodingField } from '../records/encoding-field';
import { ErrorState } from '../shared/error-state';
import { ModelChoice } from './model-choice';
import { useColumns } from './use-columns';

export const BLANK_RUN = {
  template: '',
  models: [] as string[],
  reference: '',
  system: '',
  temperature: '',
  maxTokens: '',
  encoding: '',
};
const MOST_OFFERED = 24;

export function RunFields({ form, file }: { form: UseFormReturnType<typeof BLANK_RUN>; file: File }): ReactNode {
  const { getInputProps: field, values, errors, setFieldValue } = form;
  const [encoding] = useDebouncedValue(values.encoding.trim(), 400);
  const { data: columns = [], error } = useColumns(file, encoding || undefined);
  const prompt = useRef<HTMLTextAreaElement>(null);

  function insert(column: string): void {
    const area = prompt.current;
    if (!area) return;
    area.setRangeText(`{{${column}}}`, area.selectionStart, area.selectionEnd, 'end');
    setFieldValue('template', area.value);
    area.focus();
  }

  return (
    <>
      <Text size="sm" c="dimmed">
        Each row of <bdi>{file.name}</bdi> fills in the prompt, and goes to each model.
      </Text>
      {error && <ErrorState error={error} />}
      <Textarea
        ref={prompt}
        label="Prompt"
        placeholder={`Answer in one word: {{${columns[0] ?? 'question'}}}`}
        required
        autosize
        minRows={3}
        maxRows={10}
        data-autofocus
        {...field('template')}
      />
      <Group gap={6} role="group" aria-label="Insert a column">
        {columns.slice(0, MOST_OFFERED).map((column) => (
          <Button key={column} variant="light" size="compact-sm" fw={400} onClick={() => insert(column)}>
            {`{{${column}}}`}
          </Button>
        ))}
      </Group>
      <ModelChoice error={errors.models} value={values.models} onChange={(models) => setFieldValue('models', models)} />
      <Autocomplete
        label="Column with the right answers"
        description="If the file has one, the answers are scored against it."
        data={columns}
        {...field('reference')}
      />
      <Disclosure label="More options" open={Object.keys(errors).length > 0 || undefined}>
        <Stack gap="sm" mt={4}>
          <Textarea label="System message" autosize minRows={2} maxRows={6} {...field('system')} />
          <SimpleGrid cols={{ base: 2, xs: 3 }} spacing="sm">
            <TextInput label="Temperature" placeholder="0" inputMode="decimal" {...field('temperature')} />
            <TextInput label="Most tokens" inputMode="numeric" {...field('maxTokens')} />
            <EncodingField
              error={errors.encoding}
              value={values.encoding}
              onChange={(next) => setFieldValue('encoding', next)}
            />
          </SimpleGrid>
        </Stack>
      </Disclosure>
    </>
  );
}
