import { Popover } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { counted } from '../../shared/counted';
import { formatDuration } from '../../shared/format-duration';
import { intentLabel } from '../../shared/intent-label';
import { isWordedByModel, type Turn } from '../turn';
import classes from './reply.module.css';

const TIERS = { rules: 'a rule', classifier: 'the classifier', model: 'the model' };

export function HowAnswered({ turn }: { turn: Turn }): ReactNode {
  const { intent, usage, durationMs, recalled } = turn;
  if (!intent || !usage) return null;
  const time = durationMs === undefined ? undefined : formatDuration(durationMs);
  const cost = usage.modelCalls === 0 ? 'no model' : counted(usage.promptTokens + usage.completionTokens, 'token');
  const details = {
    Intent: `${intentLabel(intent.type)}: ${intent.subtype.replaceAll('_', ' ')}`,
    'Routed by': `${TIERS[intent.tier]}, ${Math.round(intent.confidence * 100)}% sure`,
    'Worded by': isWordedByModel(turn) ? 'the model' : 'code',
    'Model calls': String(usage.modelCalls),
    Tokens: `${usage.promptTokens} read, ${usage.completionTokens} written`,
    Recalled:
      recalled &&
      `${counted(recalled.facts.length, 'fact')}, ${counted(recalled.conversations.length, 'conversation')}`,
    Time: time,
  };
  return (
    <Popover position="top-start" shadow="md" withinPortal={false} trapFocus returnFocus>
      <Popover.Target>
        <button type="button" className={classes.how} title="How this was answered">
          {[intentLabel(intent.type), cost, time].filter(Boolean).join(' · ')}
        </button>
      </Popover.Target>
      <Popover.Dropdown>
        <dl className={classes.details}>
          {Object.entries(details).map(
            ([name, value]) =>
              value && (
                <Fragment key={name}>
                  <dt>{name}</dt>
                  <dd>{value}</dd>
                </Fragment>
              ),
          )}
        </dl>
      </Popover.Dropdown>
    </Popover>
  );
}
