import type { Schemas } from '@edgeai/client';
import { Card, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DownloadButton } from '../records/download-button';
import { useApi } from '../session/use-api';
import { useDates } from '../shared/use-dates';
import { BatchProgress } from './batch-progress';
import { Faults } from './faults';
import { StopButton } from './stop-button';

export function RequestBatch({ batch }: { batch: Schemas['OpenAiBatch'] }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const { id, status, endpoint, metadata } = batch;
  const files = Object.entries({ Answers: batch.output_file_id, Errors: batch.error_file_id });
  return (
    <Card component="article" padding="md">
      <Stack gap="xs">
        <div>
          <Text fz={15} fw={550}>
            <bdi>{metadata?.file ?? id}</bdi>
          </Text>
          <Text fz={13} c="dimmed">
            {endpoint} · {dates.dateTime(new Date(batch.created_at * 1000).toISOString())}
          </Text>
        </div>
        <BatchProgress status={status} counts={batch.request_counts} holdUp={batch.hold_up} />
        <Faults faults={batch.errors?.data ?? []} />
        <Group gap="xs">
          <StopButton status={status} stop={() => api.POST('/v1/batches/{id}/cancel', { params: { path: { id } } })} />
          {files.map(
            ([label, file]) =>
              file && (
                <DownloadButton
                  key={label}
                  label={label}
                  read={() => api.GET('/v1/files/{id}/content', { params: { path: { id: file } }, parseAs: 'blob' })}
                />
              ),
          )}
        </Group>
      </Stack>
    </Card>
  );
}
