import { type ReactNode, useRef } from 'react';
import { CopyAction } from '../../shared/copy-action';
import classes from './reply.module.css';

export function CodeBlock({ children }: { children?: ReactNode }): ReactNode {
  const block = useRef<HTMLPreElement>(null);
  return (
    <div className={classes.code} dir="ltr">
      <pre ref={block} tabIndex={0}>
        {children}
      </pre>
      <CopyAction label="Copy the code" text={() => block.current?.textContent ?? ''} />
    </div>
  );
}
