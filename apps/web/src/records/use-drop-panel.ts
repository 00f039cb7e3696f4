import { useWindowEvent } from '@mantine/hooks';
import { useState } from 'react';

export interface DropPanel {
  isShown: boolean;
  toggle: () => void;
}

/** A place to drop files keeps out of the way until it is asked for, a file is dragged in, or there is nothing else. */
export function useDropPanel(isEmpty: boolean): DropPanel {
  const [choice, setChoice] = useState<boolean>();
  // It has to outlast the emptiness, to show the report of the first import.
  if (isEmpty && choice === undefined) setChoice(true);
  useWindowEvent('dragenter', ({ dataTransfer }) => {
    if (dataTransfer?.types.includes('Files')) setChoice(true);
  });
  return { isShown: choice === true, toggle: () => setChoice(!choice) };
}
