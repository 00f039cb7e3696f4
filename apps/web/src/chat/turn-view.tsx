import type { Schemas } from '@edgeai/client';
import { Button, Group, Loader, Text } from '@mantine/core';
import { Undo2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import classes from './chat.module.css';
import { ModelText } from './reply/model-text';
import { Failure } from './reply/failure';
import { PlainReply } from './reply/plain-reply';
import { ReplyFooter } from './reply/reply-footer';
import { ResultCard } from './reply/result-card';
import { resultOf } from './reply/result-of';
import { Sources } from './reply/sources';
import { ToolSteps } from './reply/tool-steps';
import { isWordedByModel, type Turn } from './turn';

interface Props {
  turn: Turn;
  isLast: boolean;
  isUndone: boolean;
  canUndo: boolean;
  onSend: (message: string) => void;
  onRetry: (turn: Turn) => void;
  onCite: (passage: Schemas['Hit']) => void;
}

/** After these, the reply's record is gone or is not what it shows. */
const REMOVES = /^(delete_|cancel_|undo$|forget$)/;

export const TurnView = memo(function TurnView({
  turn,
  isLast,
  isUndone,
  canUndo,
  onSend,
  onRetry,
  onCite,
}: Props): ReactNode {
  const { message, images, status, text, action, sources = [], data = [], error } = turn;
  const byModel = isWordedByModel(turn);
  const changed = action?.record && !REMOVES.test(action.type) && !isUndone ? resultOf(action.record) : undefined;
  const retry = isLast ? () => onRetry(turn) : undefined;

  return (
    <div className={classes.turn}>
      <article aria-label="You" className={classes.asked}>
        {images && (
          <Group gap="xs" justify="flex-end">
            {images.map((image, index) => (
              <img key={index} src={image} alt={`Attachment ${index + 1}`} />
            ))}
          </Group>
        )}
        <p dir="auto">{message}</p>
      </article>
      <article aria-label="EdgeAI" aria-busy={status === 'pending'} className={classes.answered}>
        {turn.toolCalls && <ToolSteps steps={turn.toolCalls} isRunning={status === 'pending'} />}
        {status === 'pending' && text === '' && (
          <Loader type="dots" size="sm" color="gray.6" role="img" aria-label="Thinking" />
        )}
        {byModel ? (
          text !== '' && <ModelText text={text} records={data} sources={sources} onCite={onCite} />
        ) : (
          <PlainReply
            text={text}
            records={data}
            sources={sources}
            onCite={onCite}
            onChoose={isLast && action?.status === 'needs_input' ? onSend : undefined}
          />
        )}
        {changed && (
          <div className={classes.cards}>
            <ResultCard result={changed} />
          </div>
        )}
        {sources.length > 0 && <Sources sources={sources} onCite={onCite} />}
        {isLast && action?.status === 'needs_confirmation' && (
          <Group gap="xs">
            <Button onClick={() => onSend('Yes')}>Confirm</Button>
            <Button variant="default" onClick={() => onSend('No')}>
              Cancel
            </Button>
          </Group>
        )}
        {turn.finishReason === 'length' && (
          <Text size="sm" c="dimmed">
            The answer was cut off at the limit of a reply.
          </Text>
        )}
        {status === 'failed' && error && <Failure error={error} onRetry={retry} />}
        {(status === 'done' || status === 'cancelled') && (
          <ReplyFooter
            turn={turn}
            note={status === 'cancelled' ? 'Stopped' : isUndone ? 'Undone' : undefined}
            onRetry={byModel || status === 'cancelled' ? retry : undefined}
          >
            {canUndo && (
              <Button
                size="compact-sm"
                variant="default"
                mr={6}
                leftSection={<Undo2 size={14} />}
                onClick={() => onSend('Undo')}
              >
                Undo
              </Button>
            )}
          </ReplyFooter>
        )}
      </article>
    </div>
  );
});
