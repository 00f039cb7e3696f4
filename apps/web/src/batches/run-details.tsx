import type { Schemas } from '@edgeai/client';
import { Alert, Button, Card, Group, Stack, Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { DeleteButton } from '../records/delete-button';
import { Details } from '../records/details';
import { DownloadButton } from '../records/download-button';
import { Prose } from '../records/prose';
import { useApi } from '../session/use-api';
import { useDates } from '../shared/use-dates';
import { Answers } from './answers';
import { BatchProgress, isUnfinished } from './batch-progress';
import { ComparisonChart } from './comparison-chart';
import { ComparisonTable } from './comparison-table';
import { Faults } from './faults';
import { StopButton } from './stop-button';

export function RunDetails({ run }: { run: Schemas['Run'] }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const navigate = useNavigate();
  const [isPeeking, setPeeking] = useState(false);
  const { id, status, counts, comparison, warnings } = run;
  const path = { id };
  const hasResults = counts.completed + counts.failed > 0;
  const failures = (comparison ?? []).flatMap(({ model, firstError }) => (firstError ? `${model}: ${firstError}` : []));

  return (
    <>
      <Card padding="lg">
        <Stack>
          <BatchProgress status={status} counts={counts} holdUp={run.holdUp} />
          <Details
            of={{
              File: run.fileName,
              Prompt: <Prose size="sm">{run.template}</Prose>,
              Models: run.models.join(', '),
              'Right answers': run.reference,
              Started: dates.dateTime(run.createdAt),
            }}
          />
          <Group gap="xs">
            <StopButton status={status} stop={() => api.POST('/api/runs/{id}/cancel', { params: { path } })} />
            {hasResults &&
              (['csv', 'jsonl'] as const).map((format) => (
                <DownloadButton
                  key={format}
                  label={format.toUpperCase()}
                  read={() =>
                    api.GET('/api/runs/{id}/results', { params: { path, query: { format } }, parseAs: 'blob' })
                  }
                />
              ))}
            <DeleteButton
              question="Delete this run?"
              remove={() => api.DELETE('/api/runs/{id}', { params: { path } })}
              onGone={() => navigate('/batches', { replace: true })}
            >
              Its file and all its results go for good.
            </DeleteButton>
          </Group>
        </Stack>
      </Card>
      <Faults faults={run.errors} />
      {[...warnings, ...failures].map((warning) => (
        <Alert key={warning} color="yellow" role="status">
          {warning}
        </Alert>
      ))}
      {hasResults && comparison && (
        <>
          <Title order={2}>{comparison.length > 1 ? 'How the models compare' : 'How the model did'}</Title>
          <ComparisonChart reports={comparison} />
          <ComparisonTable reports={comparison} />
        </>
      )}
      {hasResults && <Title order={2}>Answers</Title>}
      {hasResults &&
        (isUnfinished(run) && !isPeeking ? (
          <Button variant="default" mr="auto" onClick={() => setPeeking(true)}>
            Show the answers so far
          </Button>
        ) : (
          <Answers run={run} />
        ))}
    </>
  );
}
