import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Frees whatever is held only weakly, as a long-running process does sooner or later. */
export async function collectGarbage(): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  // A weak reference holds until its turn of the event loop ends, and finalisers run in a later one.
  for (let round = 0; round < 3; round++) {
    await nextTurn();
    collect();
  }
}
