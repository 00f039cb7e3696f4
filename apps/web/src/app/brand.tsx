import type { ReactNode } from 'react';
import mark from '../theme/mark.svg';
import classes from './frame.module.css';

export function Brand(): ReactNode {
  return (
    <div className={classes.brand}>
      <img src={mark} alt="" width={26} height={26} />
      EdgeAI
    </div>
  );
}
