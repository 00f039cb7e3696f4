import type { PieceOf, Stretch } from '../grammar/piece';
import { onOrAfter, onOrBefore } from './day';
import type { Frame } from './frame';

/** The rest of a stretch, a third of it, or the week or weekend in which it starts. */
export function narrowStretch(stretch: Stretch, portion: PieceOf<'portion'>['portion'], frame: Frame): Stretch {
  const { from, to } = stretch;
  if (portion === 'week') {
    const first = onOrBefore(from, frame.weekStart);
    return { from: first, to: first.plus({ weeks: 1 }), unit: 'week' };
  }
  if (portion === 'weekend') {
    const saturday = onOrAfter(from.minus({ days: 1 }), 6);
    return { from: saturday, to: saturday.plus({ days: 2 }), unit: 'weekend' };
  }
  if (stretch.unit === 'day') return stretch;
  if (portion === 'rest') {
    if (frame.today < from || frame.today >= to) return stretch;
    return {
      from: frame.today,
      to,
      unit: 'days',
      label: stretch.label && `for the rest of ${stretch.label.replace(/^in /, '')}`,
    };
  }
  const third = Math.ceil(to.diff(from, 'days').days / 3);
  if (portion === 'start') return { from, to: from.plus({ days: third }), unit: 'days' };
  if (portion === 'end') return { from: to.minus({ days: third }), to, unit: 'days' };
  return { from: from.plus({ days: third - 1 }), to: to.minus({ days: third - 1 }), unit: 'days' };
}
