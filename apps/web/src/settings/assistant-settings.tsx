import { ApiError, type Schemas } from '@edgeai/client';
import { Button, SimpleGrid, Stack, Switch, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useProfile, useProfileChange } from '../session/use-profile';
import { dateFormats } from '../shared/date-formats';
import { notifyDone } from '../shared/notify';
import { Section } from '../shared/section';
import { ZoneSelect } from './zone-select';

type Fields = Record<'persona' | 'timeZone' | 'locale' | 'home', string> & { byModel: boolean };

function fieldsOf({ persona, timeZone, locale, home, phrasing }: Schemas['Profile']): Fields {
  const place = typeof home === 'object' && home ? (home.name ?? `${home.lat}, ${home.lon}`) : home;
  return { persona: persona ?? '', timeZone, locale: locale ?? '', home: place ?? '', byModel: phrasing === 'model' };
}

function homeOf(typed: string): Schemas['Profile']['home'] {
  const [, lat, lon] = /^(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)$/.exec(typed) ?? [];
  return lat === undefined ? typed || null : { lat: Number(lat), lon: Number(lon) };
}

export function AssistantSettings(): ReactNode {
  const profile = useProfile();
  const change = useProfileChange();
  const form = useForm({ initialValues: fieldsOf(profile) });
  // An import or another device can change the settings. What is being typed wins.
  const follow = useEffectEvent((fields: Fields) => {
    if (form.isDirty()) return;
    form.setValues(fields);
    form.resetDirty(fields);
  });
  useEffect(() => follow(fieldsOf(profile)), [profile]);

  function save(fields: Fields): void {
    const { persona, timeZone, locale, home, byModel } = fields;
    // Only what was edited is sent: a home given with coordinates shows here by its name alone.
    const changes: Schemas['ProfileChanges'] = {
      ...(form.isDirty('persona') && { persona: persona.trim() || null }),
      ...(form.isDirty('timeZone') && { timeZone }),
      ...(form.isDirty('locale') && { locale: locale.trim() || null }),
      ...(form.isDirty('home') && { home: homeOf(home.trim()) }),
      ...(form.isDirty('byModel') && { phrasing: byModel ? 'model' : 'template' }),
    };
    change.mutate(changes, {
      onSuccess() {
        form.resetDirty(fields);
        notifyDone('Settings saved.');
      },
      onError(error) {
        const faults = error instanceof ApiError ? (error.errors ?? []) : [];
        form.setErrors(Object.fromEntries(faults.map(({ field, message }) => [field.replace(/\..*/, ''), message])));
      },
    });
  }

  const example = dateFormats(profile.timeZone, profile.locale ?? undefined).format(new Date().toISOString(), {
    dateStyle: 'short',
    timeStyle: 'short',
  });
  return (
    <Section title="Assistant">
      <form onSubmit={form.onSubmit(save)}>
        <Stack>
          <Textarea
            label="Persona"
            description="Added to the model’s instructions."
            placeholder="Be brief and warm. Call me Sam."
            autosize
            minRows={3}
            {...form.getInputProps('persona')}
          />
          <SimpleGrid cols={{ base: 1, xs: 3 }}>
            <ZoneSelect
              label="Time zone"
              value={form.values.timeZone}
              error={form.errors.timeZone}
              onChange={(zone) => form.setFieldValue('timeZone', zone)}
            />
            <TextInput
              label="Date format"
              placeholder="en-GB"
              description={`Now: ${example}`}
              inputWrapperOrder={['label', 'input', 'description', 'error']}
              {...form.getInputProps('locale')}
            />
            <TextInput
              label="Home"
              placeholder="A city, or 52.5, 13.4"
              description="For distances and weather"
              inputWrapperOrder={['label', 'input', 'description', 'error']}
              {...form.getInputProps('home')}
            />
          </SimpleGrid>
          <Switch
            label="Let the model word exact answers"
            description="They sound more like the persona, but take longer and can be wrong."
            {...form.getInputProps('byModel', { type: 'checkbox' })}
          />
          <Button type="submit" mr="auto" disabled={!form.isDirty()} loading={change.isPending}>
            Save
          </Button>
        </Stack>
      </form>
    </Section>
  );
}
