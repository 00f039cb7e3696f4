import { createContext, use, useEffect, useState } from 'react';

/** Tells a drawer that a dialog lies over it. Otherwise Escape would close both. */
export const CoverContext = createContext<((isCovered: boolean) => void) | undefined>(undefined);

export interface Dialog {
  opened: boolean;
  open: () => void;
  close: () => void;
}

export function useDialog(): Dialog {
  const [opened, setOpened] = useState(false);
  const cover = use(CoverContext);
  useEffect(() => {
    if (!opened) return undefined;
    cover?.(true);
    return () => cover?.(false);
  }, [opened, cover]);
  return { opened, open: () => setOpened(true), close: () => setOpened(false) };
}
