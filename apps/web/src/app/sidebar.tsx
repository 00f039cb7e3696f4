import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { type Destination, destinations } from './destinations';
import classes from './sidebar.module.css';

function link({ path, label, icon: Icon }: Destination): ReactNode {
  return (
    <NavLink key={path} to={path} className={classes.link}>
      <Icon size={18} />
      {label}
    </NavLink>
  );
}

export function Sidebar(): ReactNode {
  const all = destinations(true);
  return (
    <nav aria-label="Main" className={classes.sidebar}>
      <div>{all.filter(({ foot }) => !foot).map(link)}</div>
      <div className={classes.middle} />
      <div>{all.filter(({ foot }) => foot).map(link)}</div>
    </nav>
  );
}
