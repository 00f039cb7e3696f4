import { Stack, Text, ThemeIcon } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, type To } from 'react-router';
import type { CardProps } from '../shared/record-card';
import card from '../shared/record-card.module.css';
import classes from './records.module.css';

interface Props extends CardProps {
  to: To;
  icon?: LucideIcon;
  title: string;
  /** The parts that are present, joined by dots. */
  facts?: (string | null | undefined | false)[];
  children?: ReactNode;
}

/** A card for a record whose text takes more than a line. */
export function TextCard({ to, icon: Icon, title, facts = [], aside, children }: Props): ReactNode {
  const line = facts.filter(Boolean).join(' · ');
  return (
    <article className={`${card.card ?? ''} ${classes.textCard ?? ''}`}>
      {Icon && (
        <ThemeIcon variant="light" size={42}>
          <Icon size={20} />
        </ThemeIcon>
      )}
      <Stack gap={6} className={card.body}>
        <div>
          <Link to={to} className={`${card.title ?? ''} ${classes.wrapped ?? ''}`}>
            <bdi>{title}</bdi>
          </Link>
          {line && (
            <Text fz={13} c="dimmed">
              {line}
            </Text>
          )}
        </div>
        {children}
      </Stack>
      {aside && <div className={card.aside}>{aside}</div>}
    </article>
  );
}
