import { Avatar } from '@mantine/core';
import type { ReactNode } from 'react';

const COLORS = ['pine', 'blue', 'grape', 'yellow', 'red', 'green'];

export function PersonAvatar({ name, size = 42 }: { name: string; size?: number }): ReactNode {
  const letters = name.match(/(?<![\p{L}\p{M}\p{N}'’-])[\p{L}\p{N}]/gu) ?? [];
  return (
    <Avatar name={name} color="initials" allowedInitialsColors={COLORS} size={size} aria-hidden>
      {[letters[0], letters.slice(1).at(-1)].join('').toUpperCase()}
    </Avatar>
  );
}
