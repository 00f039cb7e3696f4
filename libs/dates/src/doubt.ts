import type { When } from './reading';

/** Ends a reading at any depth with a question for the user. It never leaves this lib: see `settle`. */
export class Doubt extends Error {
  constructor(
    readonly question: string,
    readonly partial?: When,
  ) {
    super(question);
  }
}
