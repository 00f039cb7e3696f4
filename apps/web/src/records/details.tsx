import { Fragment, type ReactNode } from 'react';
import classes from './records.module.css';

/** A record's fields by name. Those without a value are left out. */
export function Details({ of }: { of: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className={classes.details}>
      {Object.entries(of)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}
