import type { ReactNode } from 'react';
import classes from './records.module.css';

export function Disclosure({ label, open, children }: { label: string; open?: boolean; children: ReactNode }): ReactNode {
  return (
    <details className={classes.more} open={open}>
      <summary>{label}</summary>
      {children}
    </details>
  );
}
