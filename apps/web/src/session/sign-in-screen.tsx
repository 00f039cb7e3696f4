import { Alert, Button, Card, Center, Code, PasswordInput, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import mark from '../theme/mark.svg';
import { signIn } from './credential';

/** People paste the whole link, the `TOKEN=` line or the header as often as the token alone. */
function tokenIn(pasted: string): string | undefined {
  return /^(?:.*token=|.*bearer\s+)?["']?([\w.~+/=-]+)["']?$/i.exec(pasted.trim())?.[1];
}

export function SignInScreen({ notice }: { notice?: string }): ReactNode {
  const [pasted, setPasted] = useState('');
  const [fault, setFault] = useState<string>();
  useDocumentTitle('Sign in · EdgeAI');

  return (
    <Center component="main" mih="100dvh" p="md">
      <Stack w="100%" maw={420} gap="lg">
        <Stack align="center" gap="xs" ta="center">
          <img src={mark} alt="" width={52} height={52} />
          <Title order={1}>Sign in to EdgeAI</Title>
          <Text c="dimmed">Your people, plans and notes, on your own machine.</Text>
        </Stack>
        {notice && <Alert color="yellow">{notice}</Alert>}
        <Card
          component="form"
          padding="lg"
          onSubmit={(event) => {
            event.preventDefault();
            const token = tokenIn(pasted);
            if (token) signIn(token);
            else setFault('Paste a token or a key. It is one long word, with no spaces.');
          }}
        >
          <Stack>
            <PasswordInput
              label="Token or API key"
              size="md"
              autoFocus
              autoComplete="current-password"
              value={pasted}
              error={fault}
              onChange={({ currentTarget }) => {
                setPasted(currentTarget.value);
                setFault(undefined);
              }}
            />
            <Button type="submit" size="md">
              Sign in
            </Button>
          </Stack>
        </Card>
        <Text size="sm" c="dimmed" ta="center">
          EdgeAI prints a sign-in link when it starts. For another token, run this on the server:
          <br />
          <Code>edgeai token --user NAME</Code>
        </Text>
      </Stack>
    </Center>
  );
}
