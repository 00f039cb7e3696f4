import { SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { type ReactNode, useRef } from 'react';
import { isDay } from '../records/days';
import { type EventDraft, withStart } from './event-draft';

const DAY = { type: 'date', max: '9999-12-31', required: true, withAsterisk: false };
const TIME = { type: 'time', required: true, withAsterisk: false };

export function TimeFields({ form }: { form: UseFormReturnType<EventDraft> }): ReactNode {
  const { getInputProps: field, values } = form;
  const { allDay, startDay, startTime, endDay } = values;
  const lastWhole = useRef(values);
  const moveStart = (day: string, time: string): void => {
    if (isDay(startDay) && startTime !== '') lastWhole.current = values;
    form.setValues(withStart(values, lastWhole.current, day, time));
  };
  return (
    <SimpleGrid cols={2} spacing="sm">
      <TextInput
        {...DAY}
        label={allDay ? 'First day' : 'Start day'}
        value={startDay}
        onChange={({ target }) => moveStart(target.value, startTime)}
      />
      {!allDay && (
        <TextInput {...TIME} label="Start time" value={startTime} onChange={({ target }) => moveStart(startDay, target.value)} />
      )}
      <TextInput {...DAY} label={allDay ? 'Last day' : 'End day'} min={startDay} {...field('endDay')} />
      {!allDay && <TextInput {...TIME} label="End time" {...field('endTime')} error={endDay === startDay && values.endTime !== '' && values.endTime < startTime && 'Before the start'} />}
    </SimpleGrid>
  );
}
