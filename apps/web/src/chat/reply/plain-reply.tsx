import type { ReactNode } from 'react';
import { blocksOf } from './blocks-of';
import { CardList } from './card-list';
import { CitedText, type Citing } from './cited-text';
import classes from './reply.module.css';

interface Props extends Citing {
  text: string;
  records: readonly object[];
  onChoose?: (answer: string) => void;
}

export function PlainReply({ text, records, onChoose, ...citing }: Props): ReactNode {
  return blocksOf(text, records).map((block, index) => {
    if (block.kind === 'cards') return <CardList key={index} cards={block.cards} onChoose={onChoose} />;
    const List = block.kind === 'bullets' ? 'ul' : 'ol';
    return (
      <div key={index} className={classes.prose} dir="auto">
        {block.kind === 'line' ? (
          <p>
            <CitedText text={block.text} {...citing} />
          </p>
        ) : (
          <List>
            {block.lines.map((line, position) => (
              <li key={position}>{line}</li>
            ))}
          </List>
        )}
      </div>
    );
  });
}
