import type { Schemas } from '@edgeai/client';
import { Button, Drawer, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { HIT_KINDS, hitLink } from '../../shared/hit-kinds';
import { useDates } from '../../shared/use-dates';
import classes from './reply.module.css';

export function PassageDrawer({ passage, onClose }: { passage?: Schemas['Hit']; onClose: () => void }): ReactNode {
  const dates = useDates();
  // It stays while the drawer slides away.
  const [shown, setShown] = useState(passage);
  if (passage && passage !== shown) setShown(passage);
  const noun = shown && HIT_KINDS[shown.kind].noun;
  const heading = shown?.heading
    ?.split(' > ')
    .filter((part) => part !== shown.title)
    .join(' › ');

  return (
    <Drawer opened={passage !== undefined} onClose={onClose} title={shown?.title}>
      {shown && (
        <Stack align="flex-start">
          <Text size="sm" c="dimmed">
            {[noun, shown.at && dates.dateTime(shown.at), heading, shown.page && `page ${shown.page}`]
              .filter(Boolean)
              .join(' · ')}
          </Text>
          <blockquote className={classes.passage} dir="auto">
            {shown.text}
          </blockquote>
          <Button variant="default" component={Link} to={hitLink(shown)} onClick={onClose}>
            Open the {noun?.toLowerCase()}
          </Button>
        </Stack>
      )}
    </Drawer>
  );
}
