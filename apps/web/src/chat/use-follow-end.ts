import { type RefObject, useCallback, useEffect, useRef, useState } from 'react';

const NEAR_PIXELS = 80;

/** Keeps the end of growing content in view, until the reader scrolls up. */
export function useFollowEnd(enabled: boolean): {
  contentRef: RefObject<HTMLDivElement | null>;
  isAway: boolean;
  toEnd: () => void;
} {
  const contentRef = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  const [isAway, setAway] = useState(false);
  const toEnd = useCallback(() => {
    follows.current = true;
    scrollTo(0, document.documentElement.scrollHeight);
  }, []);

  useEffect(() => {
    if (!enabled || !contentRef.current) {
      scrollTo(0, 0);
      return undefined;
    }
    let lastTop = scrollY;
    const onScroll = (): void => {
      const left = document.documentElement.scrollHeight - scrollY - innerHeight;
      // Growth also moves the end away, so only a move upwards counts as leaving.
      if (scrollY < lastTop && left > 2) follows.current = false;
      else if (left < NEAR_PIXELS) follows.current = true;
      lastTop = scrollY;
      setAway(!follows.current && left > NEAR_PIXELS);
    };
    const growth = new ResizeObserver(() => (follows.current ? toEnd() : onScroll()));
    growth.observe(contentRef.current);
    addEventListener('scroll', onScroll, { passive: true });
    return () => {
      growth.disconnect();
      removeEventListener('scroll', onScroll);
    };
  }, [enabled, toEnd]);

  return { contentRef, isAway, toEnd };
}
