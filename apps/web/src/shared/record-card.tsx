import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, type To } from 'react-router';
import classes from './record-card.module.css';

export interface CardProps {
  /** Makes the whole card a link. */
  to?: To;
  /** Buttons or a badge, at the end. */
  aside?: ReactNode;
}

interface Props extends CardProps {
  figure: ReactNode;
  title: string;
  /** Each line is its parts that are present, joined by dots. */
  lines: (string | null | undefined | false)[][];
}

export function RecordCard({ figure, title, lines, to, aside }: Props): ReactNode {
  const texts = lines.map((parts) => parts.filter(Boolean).join(' · ')).filter(Boolean);
  return (
    <div className={classes.card}>
      {figure}
      <div className={classes.body}>
        {to ? (
          <Link to={to} className={classes.title}>
            <bdi>{title}</bdi>
          </Link>
        ) : (
          <bdi className={classes.title}>{title}</bdi>
        )}
        {texts.map((text, index) => (
          <Text key={index} fz={13} c="dimmed" truncate>
            {text}
          </Text>
        ))}
      </div>
      {aside && <div className={classes.aside}>{aside}</div>}
    </div>
  );
}
