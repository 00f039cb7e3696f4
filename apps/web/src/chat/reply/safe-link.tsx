import type { ReactNode } from 'react';
import classes from './reply.module.css';

function addressOf(href: string | undefined): URL | undefined {
  const url = href !== undefined && URL.canParse(href) ? new URL(href) : undefined;
  // A link to this page could carry a stranger's sign-in token.
  return url && /^(https?|mailto):$/.test(url.protocol) && url.origin !== location.origin ? url : undefined;
}

/** A link that a model wrote. It leads only to the web or to mail, and shows its host unless its text is the address. */
export function SafeLink({ href, children }: { href?: string; children?: ReactNode }): ReactNode {
  const url = addressOf(href);
  if (!url) return children;
  const isPlain = url.host === '' || (children === href && url.username === '');
  return (
    <>
      <a href={url.href} target="_blank" rel="noopener noreferrer nofollow">
        {children}
      </a>
      {!isPlain && <span className={classes.host}> ({url.host})</span>}
    </>
  );
}
