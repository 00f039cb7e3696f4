import { ApiError, type Schemas } from '@edgeai/client';
import { ActionIcon, VisuallyHidden } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { ArrowDown } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { NotFoundScreen } from '../app/not-found-screen';
import { useApi } from '../session/use-api';
import { Loaded } from '../shared/loaded';
import classes from './chat.module.css';
import { Composer } from './composer/composer';
import { Greeting } from './home/greeting';
import { Today } from './home/today';
import { Suggestions } from './home/suggestions';
import { PassageDrawer } from './reply/passage-drawer';
import { standingActions } from './standing-actions';
import { TurnView } from './turn-view';
import { useConversation } from './use-conversation';
import { useFollowEnd } from './use-follow-end';

interface Props {
  conversationId: string | undefined;
  onBegun: (conversationId: string) => void;
}

export function Conversation({ conversationId, onBegun }: Props): ReactNode {
  const api = useApi();
  const { history, turns, live } = useConversation(conversationId, onBegun);
  const [passage, setPassage] = useState<Schemas['Hit']>();
  const isNew = conversationId === undefined && turns.length === 0;
  const { contentRef, isAway, toEnd } = useFollowEnd(!isNew);
  const stop = useMutation({
    mutationFn: (id: string) => api.DELETE('/api/edgeai/turns/{id}', { params: { path: { id } } }),
  });
  const send = useCallback(
    (message: string, images?: string[]) => {
      live.send(message, images);
      toEnd();
    },
    [live, toEnd],
  );

  if (history.error instanceof ApiError && history.error.code === 'not_found') return <NotFoundScreen />;
  const last = turns.at(-1);
  const running = turns.findLast(({ status }) => status === 'pending');
  const runningId = running?.turnId;
  const { undone, undoable } = standingActions(turns);

  return (
    <div ref={contentRef} className={classes.chat} data-new={isNew || undefined}>
      {isNew ? (
        <Greeting />
      ) : (
        <div className={classes.turns}>
          <VisuallyHidden component="h1">Chat</VisuallyHidden>
          <Loaded query={history}>
            {() =>
              turns.map((turn) => (
                <TurnView
                  key={turn.key}
                  turn={turn}
                  isLast={turn === last}
                  isUndone={undone.has(turn)}
                  canUndo={turn === undoable && !running}
                  onSend={send}
                  onRetry={live.retry}
                  onCite={setPassage}
                />
              ))
            }
          </Loaded>
        </div>
      )}
      <div className={classes.dock}>
        {isAway && (
          <ActionIcon
            className={classes.toEnd}
            variant="default"
            radius="xl"
            size="lg"
            aria-label="Go to the end"
            onClick={toEnd}
          >
            <ArrowDown size={18} />
          </ActionIcon>
        )}
        <Composer
          conversationId={conversationId}
          isBusy={running !== undefined || history.data === undefined}
          onSend={send}
          onStop={runningId === undefined ? undefined : () => stop.mutate(runningId)}
        />
      </div>
      {isNew && <Suggestions onPick={send} />}
      {isNew && <Today />}
      {/* A screen reader hears a reply once, when it is whole. */}
      <VisuallyHidden role="status">{last?.status === 'done' && last.key !== last.turnId && last.text}</VisuallyHidden>
      <PassageDrawer passage={passage} onClose={() => setPassage(undefined)} />
    </div>
  );
}
