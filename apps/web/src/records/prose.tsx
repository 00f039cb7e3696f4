import { Text, type TextProps } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './records.module.css';

/** Text as it was written, with its line breaks and its own direction. */
export function Prose(props: TextProps & { children: ReactNode }): ReactNode {
  return <Text className={classes.prose} {...props} />;
}
