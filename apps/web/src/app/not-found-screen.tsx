import { Button } from '@mantine/core';
import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { EmptyState } from '../shared/empty-state';
import { Screen } from '../shared/screen';

export function NotFoundScreen(): ReactNode {
  return (
    <Screen title="Not found">
      <EmptyState
        icon={Compass}
        title="There is nothing at this address"
        actions={
          <Button component={Link} to="/">
            Go to chat
          </Button>
        }
      />
    </Screen>
  );
}
