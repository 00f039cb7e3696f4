import { Chip, Group, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { WEEKDAY_NAMES } from './describe-rule';
import type { EventDraft } from './event-draft';
import { UNITS, WEEKDAYS } from './repeat';

const FREQUENCIES = [
  { value: 'never', label: 'Never' },
  { value: 'DAILY', label: 'Daily' },
  { value: 'WEEKLY', label: 'Weekly' },
  { value: 'MONTHLY', label: 'Monthly' },
  { value: 'YEARLY', label: 'Yearly' },
  { value: 'other', label: 'By a rule' },
];
const ENDINGS = [
  { value: 'never', label: 'Never' },
  { value: 'on', label: 'On a day' },
  { value: 'after', label: 'After a number of times' },
];
const WHOLE_NUMBER = { type: 'number', min: 1, max: 10_000, required: true, withAsterisk: false };

export function RepeatFields({ form }: { form: UseFormReturnType<EventDraft> }): ReactNode {
  const { getInputProps: field, values } = form;
  const { frequency, ends } = values.repeat;
  const unit = frequency === 'never' || frequency === 'other' ? undefined : UNITS[frequency];
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <NativeSelect label="Repeats" data={FREQUENCIES} {...field('repeat.frequency')} />
        {unit && <TextInput label={`Every how many ${unit}s`} {...WHOLE_NUMBER} {...field('repeat.interval')} />}
      </SimpleGrid>
      {frequency === 'WEEKLY' && (
        <Chip.Group multiple value={values.repeat.weekdays} onChange={(days) => form.setFieldValue('repeat.weekdays', days)}>
          <Group gap={6} role="group" aria-label="On these days, or else on the weekday of the start">
            {WEEKDAYS.map((day, index) => (
              <Chip key={day} value={day} size="xs">
                {WEEKDAY_NAMES[index]?.slice(0, 3)}
              </Chip>
            ))}
          </Group>
        </Chip.Group>
      )}
      {unit && (
        <SimpleGrid cols={2} spacing="sm">
          <NativeSelect label="Stops" data={ENDINGS} {...field('repeat.ends')} />
          {ends === 'on' && (
            <TextInput label="Until" type="date" required withAsterisk={false} max="9999-12-31" {...field('repeat.until')} />
          )}
          {ends === 'after' && <TextInput label="Times" {...WHOLE_NUMBER} {...field('repeat.count')} />}
        </SimpleGrid>
      )}
      {frequency === 'other' && (
        <TextInput
          label="Rule"
          description="As in iCalendar. The last Friday of each month is FREQ=MONTHLY;BYDAY=-1FR."
          required
          spellCheck={false}
          {...field('repeat.rule')}
        />
      )}
    </>
  );
}
