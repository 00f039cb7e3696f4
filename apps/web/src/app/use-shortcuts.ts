import { useHotkeys, useWindowEvent } from '@mantine/hooks';
import { useRef } from 'react';
import { useNavigate } from 'react-router';
import { useProfile } from '../session/use-profile';
import { destinations } from './destinations';

const SEQUENCE_MILLISECONDS = 1500;

function isForThePage({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isTaken = target instanceof Element && target.closest('input, textarea, select, [role=dialog]') !== null;
  return !isTaken && !ctrlKey && !metaKey && !altKey;
}

export function useShortcuts({ onSearch, onHelp }: Record<'onSearch' | 'onHelp', () => void>): void {
  const navigate = useNavigate();
  const { admin } = useProfile();
  const sequenceEnds = useRef(0);
  useHotkeys(
    [
      ['mod+K', onSearch],
      ['mod+shift+O', () => void navigate('/')],
    ],
    [],
  );
  useWindowEvent('keydown', (event) => {
    if (!isForThePage(event)) return;
    const { key, timeStamp } = event;
    const destination = timeStamp < sequenceEnds.current && destinations(admin).find((each) => each.key === key);
    sequenceEnds.current = key === 'g' ? timeStamp + SEQUENCE_MILLISECONDS : 0;
    if (!destination && key !== '?') return;
    event.preventDefault();
    if (destination) void navigate(destination.path);
    else onHelp();
  });
}
