import { ActionIcon, Drawer } from '@mantine/core';
import { Menu, SquarePen } from 'lucide-react';
import { type ReactNode, Suspense, useEffect, useState } from 'react';
import { Link, Outlet, useLocation } from 'react-router';
import { Brand } from './brand';
import { CrashBoundary } from './crash-boundary';
import classes from './frame.module.css';
import { Sidebar } from './sidebar';
import { Waiting } from './waiting';

/** What surrounds every screen: a sidebar, which on a phone is a drawer under a top bar. */
export function Frame(): ReactNode {
  const { pathname, key } = useLocation();
  // Any navigation changes the key, and so closes the drawer.
  const [openedAt, setOpenedAt] = useState<string>();
  const screen = pathname.split('/')[1];
  useEffect(() => {
    if (screen !== 'chat') scrollTo(0, 0);
  }, [screen]);

  return (
    <div className={classes.frame}>
      <a href="#content" className={classes.skip}>
        Skip to content
      </a>
      <header className={classes.topBar}>
        <ActionIcon size={44} aria-label="Open the menu" onClick={() => setOpenedAt(key)}>
          <Menu size={22} />
        </ActionIcon>
        <Brand />
        <ActionIcon size={44} component={Link} to="/" aria-label="New chat">
          <SquarePen size={20} />
        </ActionIcon>
      </header>
      <aside className={classes.side}>
        <Brand />
        <Sidebar />
      </aside>
      <Drawer
        opened={openedAt === key}
        onClose={() => setOpenedAt(undefined)}
        position="left"
        size={300}
        padding="sm"
        title="EdgeAI"
        classNames={{ content: classes.drawer, header: classes.drawerHeader, body: classes.drawerBody }}
      >
        <Sidebar />
      </Drawer>
      <main id="content" tabIndex={-1} className={classes.main}>
        <CrashBoundary place={pathname}>
          <Suspense fallback={<Waiting />}>
            <Outlet />
          </Suspense>
        </CrashBoundary>
      </main>
    </div>
  );
}
