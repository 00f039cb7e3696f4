import type { Schemas } from '@edgeai/client';
import { Button, Card, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Details } from '../records/details';
import { Prose } from '../records/prose';
import { useApi } from '../session/use-api';
import { Loaded } from '../shared/loaded';
import { type AnsweredRow, readAnswers } from './read-answers';

const MOST_ROWS = 200;
const DRAWN_AT_ONCE = 10;

function Row({ row: { line, input, answers }, models }: { row: AnsweredRow; models: string[] }): ReactNode {
  return (
    <Card component="article" aria-label={`Line ${line}`} padding="md">
      <Details of={input} />
      <SimpleGrid
        cols={{ base: 1, xs: Math.min(models.length, 2), lg: Math.min(models.length, 4) }}
        spacing="xs"
        mt="sm"
      >
        {models.map((model) => {
          const answer = answers.get(model);
          return (
            <Stack key={model} gap={2} p="sm" bg="var(--sunken)" bdrs="md" miw={0}>
              <Group gap={6} fz={13} c="dimmed" justify="space-between">
                {model}
                {answer?.exactMatch === 1 && (
                  <Group gap={2} c="var(--mantine-color-anchor)">
                    <Check size={14} /> Matches
                  </Group>
                )}
              </Group>
              <Prose
                size="sm"
                c={answer?.output === null ? 'var(--mantine-color-error)' : answer ? undefined : 'dimmed'}
              >
                {answer ? (answer.output ?? answer.error) : 'Not answered'}
              </Prose>
            </Stack>
          );
        })}
      </SimpleGrid>
    </Card>
  );
}

/** Each row with the models' answers side by side. */
export function Answers({ run: { id, status, models, counts } }: { run: Schemas['Run'] }): ReactNode {
  const api = useApi();
  const [drawn, setDrawn] = useState(DRAWN_AT_ONCE);
  const rows = useQuery({
    queryKey: ['runs', id, 'answers', status],
    queryFn: async ({ signal }) => {
      const params = { path: { id }, query: { format: 'jsonl' } } as const;
      const { data } = await api.GET('/api/runs/{id}/results', { params, parseAs: 'stream', signal });
      return data ? readAnswers(data, models.at(-1), MOST_ROWS) : [];
    },
    refetchOnWindowFocus: status === 'in_progress',
    meta: { fixed: true },
  });
  return (
    <Loaded query={rows}>
      {(all) => (
        <Stack gap="xs">
          {all.slice(0, drawn).map((row) => (
            <Row key={row.line} row={row} models={models} />
          ))}
          {all.length > drawn ? (
            <Button variant="subtle" mx="auto" onClick={() => setDrawn(drawn + DRAWN_AT_ONCE * 2)}>
              Show more
            </Button>
          ) : (
            all.length * models.length < counts.total && (
              <Text size="sm" c="dimmed" ta="center">
                These are the first rows. A download has every answer there is.
              </Text>
            )
          )}
        </Stack>
      )}
    </Loaded>
  );
}
