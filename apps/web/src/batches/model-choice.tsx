import { Checkbox, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';
import { Loaded } from '../shared/loaded';

/** The list of models does not say what each is for. */
const NOT_FOR_CHAT = /^whisper-1$|embed|minilm|^bge-/i;

export function ModelChoice(props: {
  value: string[];
  onChange: (models: string[]) => void;
  error: ReactNode;
}): ReactNode {
  const api = useApi();
  const models = useQuery({
    queryKey: ['runs', 'models'],
    queryFn: async () =>
      (await api.GET('/v1/models')).data.data.map(({ id }) => id).filter((id) => !NOT_FOR_CHAT.test(id)),
  });
  return (
    <Checkbox.Group
      label="Models"
      description="Choose several to compare them. With none, the usual model answers."
      {...props}
    >
      <Group gap="md" mt="xs">
        <Loaded query={models}>
          {(names) =>
            names.map((name) => (
              <Checkbox key={name} value={name} label={name === 'edgeai' ? 'The assistant, with your data' : name} />
            ))
          }
        </Loaded>
      </Group>
    </Checkbox.Group>
  );
}
