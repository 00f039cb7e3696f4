import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import classes from '../chat.module.css';
import { ResultCard } from './result-card';
import type { Result } from './result-of';

const SHOWN_AT_FIRST = 10;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

interface Props {
  cards: readonly { result: Result; line?: string }[];
  /** Given when the assistant has asked which one is meant. */
  onChoose?: (answer: string) => void;
}

export function CardList({ cards, onChoose }: Props): ReactNode {
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  const choice = (name: string, ordinal: string | undefined): ReactNode =>
    onChoose &&
    ordinal && (
      <Button
        size="compact-sm"
        variant="light"
        aria-label={`Choose ${name}`}
        onClick={() => onChoose(`The ${ordinal} one`)}
      >
        Choose
      </Button>
    );
  return (
    <>
      <div className={classes.cards}>
        {cards.slice(0, limit).map((card, index) => (
          <ResultCard key={index} {...card} aside={choice(card.result.name, ORDINALS[index])} />
        ))}
      </div>
      {cards.length > limit && (
        <Button variant="subtle" size="compact-sm" mr="auto" onClick={() => setLimit(Infinity)}>
          Show all {cards.length}
        </Button>
      )}
    </>
  );
}
