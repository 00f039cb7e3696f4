import { Text, UnstyledButton } from '@mantine/core';
import { Keyboard, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { RecentConversations } from '../chat/recent-conversations';
import { useProfile } from '../session/use-profile';
import { type Destination, destinations } from './destinations';
import { MODIFIER } from './shortcut-list';
import classes from './sidebar.module.css';

function link({ path, label, icon: Icon }: Destination): ReactNode {
  return (
    <NavLink key={path} to={path} className={classes.link}>
      <Icon size={18} />
      {label}
    </NavLink>
  );
}

export function Sidebar({ onSearch, onHelp }: Record<'onSearch' | 'onHelp', () => void>): ReactNode {
  const all = destinations(useProfile().admin);
  return (
    <nav aria-label="Main" className={classes.sidebar}>
      <div>
        <UnstyledButton className={classes.link} onClick={onSearch}>
          <Search size={18} />
          Search
          <Text component="kbd" size="xs" c="dimmed" ff="text" ml="auto" visibleFrom="sm" aria-hidden>
            {MODIFIER} K
          </Text>
        </UnstyledButton>
        {all.filter(({ foot }) => !foot).map(link)}
      </div>
      <RecentConversations />
      <div>
        {all.filter(({ foot }) => foot).map(link)}
        <UnstyledButton className={classes.link} visibleFrom="sm" onClick={onHelp}>
          <Keyboard size={18} />
          Shortcuts
        </UnstyledButton>
      </div>
    </nav>
  );
}
