import type { Schemas } from '@edgeai/client';
import type { ReactNode } from 'react';
import classes from './reply.module.css';
import { splitCitations } from './split-citations';

export interface Citing {
  sources: readonly Schemas['Hit'][];
  onCite: (passage: Schemas['Hit']) => void;
}

export function CitedText({ text, sources, onCite }: Citing & { text: string }): ReactNode {
  return splitCitations(text, sources.length).map((part, index) => {
    const source = typeof part === 'number' ? sources[part - 1] : undefined;
    if (!source) return part;
    return (
      <button
        key={index}
        type="button"
        className={classes.citation}
        aria-label={`Source ${part}: ${source.title}`}
        onClick={() => onCite(source)}
      >
        {part}
      </button>
    );
  });
}
