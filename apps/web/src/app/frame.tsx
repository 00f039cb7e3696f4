import { ActionIcon, Drawer, Modal } from '@mantine/core';
import { Menu, SquarePen } from 'lucide-react';
import { type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { Link, Outlet, useLocation } from 'react-router';
import { Brand } from './brand';
import { CrashBoundary } from './crash-boundary';
import classes from './frame.module.css';
import { ShortcutList } from './shortcut-list';
import { Sidebar } from './sidebar';
import { useShortcuts } from './use-shortcuts';
import { Palette } from './palette';
import { Waiting } from './waiting';

type Overlay = 'menu' | 'search' | 'help';

/** What surrounds every screen: a sidebar, which on a phone is a drawer under a top bar. */
export function Frame(): ReactNode {
  const { pathname, key } = useLocation();
  const main = useRef<HTMLElement>(null);
  const [overlay, setOverlay] = useState<{ name: Overlay; at: string }>();
  // Any navigation changes the key, and so closes it.
  if (overlay && overlay.at !== key) setOverlay(undefined);
  const opener = (name: Overlay) => () => setOverlay({ name, at: key });
  const shows = (name: Overlay): { opened: boolean; onClose: () => void } => ({
    opened: overlay?.name === name,
    onClose: () => setOverlay(undefined),
  });
  const openers = { onSearch: opener('search'), onHelp: opener('help') };
  useShortcuts(openers);

  const screen = pathname.split('/')[1];
  useEffect(() => {
    if (screen !== 'chat') scrollTo(0, 0);
  }, [screen]);

  return (
    <div className={classes.frame}>
      <button type="button" className={classes.skip} onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <header className={classes.topBar}>
        <ActionIcon size={44} aria-label="Open the menu" onClick={opener('menu')}>
          <Menu size={22} />
        </ActionIcon>
        <Brand />
        <ActionIcon size={44} component={Link} to="/" aria-label="New chat">
          <SquarePen size={20} />
        </ActionIcon>
      </header>
      <aside className={classes.side}>
        <Brand />
        <Sidebar {...openers} />
      </aside>
      <main ref={main} tabIndex={-1} className={classes.main}>
        <CrashBoundary place={pathname}>
          <Suspense fallback={<Waiting />}>
            <Outlet />
          </Suspense>
        </CrashBoundary>
      </main>
      <Drawer
        {...shows('menu')}
        position="left"
        size={300}
        padding="sm"
        title="EdgeAI"
        classNames={{ content: classes.drawer, header: classes.drawerHeader, body: classes.drawerBody }}
      >
        <Sidebar {...openers} />
      </Drawer>
      <Modal {...shows('search')} title="Search" size="lg" centered={false} yOffset="8dvh">
        <Palette />
      </Modal>
      <Modal {...shows('help')} title="Keyboard shortcuts" size="lg">
        <ShortcutList />
      </Modal>
    </div>
  );
}
