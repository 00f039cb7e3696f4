import type { Real } from '../numbers/real';
import type { Units } from './unit';

export interface Quantity extends Real {
  units: Units;
}
