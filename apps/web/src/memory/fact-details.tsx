import type { Schemas } from '@edgeai/client';
import { Button, Group, Title } from '@mantine/core';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { DeleteButton } from '../records/delete-button';
import { Details } from '../records/details';
import { EditButton } from '../records/edit-button';
import { useDialog } from '../records/use-dialog';
import { useWrite } from '../records/use-write';
import { useApi } from '../session/use-api';
import { useDates } from '../shared/use-dates';
import { CATEGORY_NAMES } from './categories';
import { FactDialog } from './fact-dialog';
import { FactHistory } from './fact-history';
import { FactLink } from './fact-link';
import { useConfirm } from './use-confirm';

export function FactDetails({ fact }: { fact: Schemas['Fact'] }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const correcting = useDialog();
  const { id, stale, verified, expiresAt, supersededBy, supersedes } = fact;
  const params = { path: { id } };
  const confirm = useConfirm(id);
  const change = useWrite((body: Schemas['FactChanges']) => api.PATCH('/api/knowledge/{id}', { params, body }));
  return (
    <>
      <Details
        of={{
          Standing: stale ? 'No longer true, and never recalled' : verified ? 'Kept for good' : 'Kept while it is used',
          'Fades on': expiresAt && dates.date(expiresAt),
          Kind: CATEGORY_NAMES[fact.category],
          Confidence: `${Math.round(fact.confidence * 100)}%`,
          'Replaced by': supersededBy && <FactLink id={supersededBy} />,
          Replaces: supersedes.length > 0 && supersedes.map((older) => <FactLink key={older} id={older} />),
        }}
      />
      <Group gap="xs">
        <Button leftSection={<Check size={16} />} onClick={() => confirm.isPending || confirm.mutate()}>
          {stale ? 'True again' : 'Confirm'}
        </Button>
        <EditButton label="Correct" onClick={correcting.open} />
        {!stale && !verified && (
          <Button variant="default" onClick={() => change.mutate({ verified: true })}>
            Keep for good
          </Button>
        )}
        {!stale && (
          <Button variant="default" onClick={() => change.mutate({ stale: true })}>
            No longer true
          </Button>
        )}
        <DeleteButton verb="Forget" question="Forget this fact?" remove={() => api.DELETE('/api/knowledge/{id}', { params })}>
          The assistant will no longer know “{fact.fact}”. Messages in which you said it stay in your chat history, but
          are not used again.
        </DeleteButton>
      </Group>
      <Title order={3}>History</Title>
      <FactHistory history={fact.history} />
      <FactDialog dialog={correcting} fact={fact} />
    </>
  );
}
