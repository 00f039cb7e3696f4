import { createContext, type ReactNode, use } from 'react';
import Markdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { CardList } from './card-list';
import { CitedText, type Citing } from './cited-text';
import { CodeBlock } from './code-block';
import { markCitations } from './mark-citations';
import classes from './reply.module.css';
import { resultOf } from './result-of';
import { SafeLink } from './safe-link';

const CitingContext = createContext<Citing | undefined>(undefined);

function Cited({ children }: { children?: ReactNode }): ReactNode {
  const citing = use(CitingContext);
  return citing && typeof children === 'string' ? <CitedText text={children} {...citing} /> : children;
}

const components: Components = {
  a: SafeLink,
  cite: Cited,
  pre: CodeBlock,
  h1: 'h2',
  // Loading an image would send its address, and whatever the model put into it, off this machine.
  img: ({ alt }) => <span className={classes.host}>[Image not loaded{alt && `: ${alt}`}]</span>,
  input: ({ checked }) => (checked ? '☑' : '☐'),
  table: ({ children }) => (
    <div className={classes.table} tabIndex={0}>
      <table>{children}</table>
    </div>
  ),
};

interface Props extends Citing {
  text: string;
  records: readonly object[];
}

/** A model's Markdown. HTML in it is shown as the text that it is. */
export function ModelText({ text, records, ...citing }: Props): ReactNode {
  const cards = records.flatMap((record) => resultOf(record) ?? []).map((result) => ({ result }));
  return (
    <>
      <div className={classes.prose} dir="auto">
        <CitingContext value={citing}>
          <Markdown
            remarkPlugins={[[remarkGfm, { singleTilde: false }]]}
            rehypePlugins={[markCitations]}
            components={components}
          >
            {text}
          </Markdown>
        </CitingContext>
      </div>
      {cards.length > 0 && <CardList cards={cards} />}
    </>
  );
}
