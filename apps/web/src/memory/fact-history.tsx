import type { Schemas } from '@edgeai/client';
import { Anchor, Text, Timeline } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useDates } from '../shared/use-dates';
import { Quote } from './quote';

const EVENTS = { stated: 'You said', confirmed: 'You confirmed it', retired: 'It stopped being true' };

/** Newest first. */
export function FactHistory({ history }: { history: Schemas['Fact']['history'] }): ReactNode {
  const dates = useDates();
  return (
    <Timeline bulletSize={12} lineWidth={2} active={0}>
      {history.toReversed().map(({ type, at, quote, conversationId }, index) => (
        <Timeline.Item key={index} title={EVENTS[type]} fz="sm" mt={index > 0 ? 'md' : 0}>
          <Text fz={13} c="dimmed" mb={4}>
            {dates.dateTime(at)}
            {conversationId && (
              <>
                {' in '}
                <Anchor component={Link} to={`/chat/${encodeURIComponent(conversationId)}`} inherit underline="always">
                  a chat
                </Anchor>
              </>
            )}
          </Text>
          {quote && <Quote>{quote}</Quote>}
        </Timeline.Item>
      ))}
    </Timeline>
  );
}
