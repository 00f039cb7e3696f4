import type { ReactNode } from 'react';
import { HIT_KINDS } from '../../shared/hit-kinds';
import type { Citing } from './cited-text';
import classes from './reply.module.css';

export function Sources({ sources, onCite }: Citing): ReactNode {
  return (
    <div role="group" aria-label="Sources" className={classes.sources}>
      {sources.map((source, index) => {
        const Icon = HIT_KINDS[source.kind].icon;
        return (
          <button key={index} type="button" onClick={() => onCite(source)}>
            <b>{index + 1}</b>
            <Icon size={14} />
            <span>{source.title}</span>
          </button>
        );
      })}
    </div>
  );
}
