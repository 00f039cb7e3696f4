import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { ArrowRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Waiting } from '../app/waiting';
import { ModelControl } from '../model/model-control';
import { ImportDrop } from '../records/import-drop';
import { useProfile, useProfileChange } from '../session/use-profile';
import { SampleData } from '../settings/sample-data';
import { ZoneSelect } from '../settings/zone-select';
import { Section } from '../shared/section';
import mark from '../theme/mark.svg';

/** Gives false until the browser's zone and locale are stored, since imports and the sample are dated by them. */
function useBrowserDefaults(): boolean {
  const { timeZone, locale } = useProfile();
  const { mutate, isSuccess, isError } = useProfileChange();
  const [adopted] = useState(() => {
    const browser = new Intl.DateTimeFormat().resolvedOptions();
    // A locale shows that this has happened before, or that the user has made their own choice.
    return locale === null && { locale: browser.locale, timeZone: timeZone === 'UTC' ? browser.timeZone : timeZone };
  });
  useEffect(() => {
    if (adopted) mutate(adopted);
  }, [adopted, mutate]);
  return !adopted || isSuccess || isError;
}

export function WelcomeScreen(): ReactNode {
  const { timeZone } = useProfile();
  const change = useProfileChange();
  useDocumentTitle('Welcome · EdgeAI');
  if (!useBrowserDefaults()) return <Waiting />;

  return (
    <Stack component="main" maw={700} mx="auto" px="md" py={{ base: 'xl', sm: 40 }} gap="sm">
      <Group wrap="nowrap" mb="xs" align="flex-start">
        <img src={mark} alt="" width={48} height={48} />
        <div>
          <Title order={1}>Welcome to EdgeAI</Title>
          <Text c="dimmed">It answers from your people, calendar and notes. Each step is optional.</Text>
        </div>
      </Group>
      <Section title="Contacts and calendar">
        <ImportDrop
          label="Import contacts or a calendar"
          hint="Drop or choose .vcf, .csv or .ics files from Google, Apple or Outlook"
        />
      </Section>
      <SampleData />
      <Section title="Language model" description="Only open questions need one. Everything else works without.">
        <ModelControl />
      </Section>
      <Group justify="space-between" align="flex-end" mt={4}>
        <ZoneSelect label="Your time zone" value={timeZone} onChange={(zone) => change.mutate({ timeZone: zone })} />
        <Button
          size="md"
          rightSection={<ArrowRight size={18} />}
          loading={change.isPending}
          onClick={() => change.mutate({ welcomed: true })}
        >
          Get started
        </Button>
      </Group>
    </Stack>
  );
}
