import type { Failure } from '@edgeai/errors';
import type { Section } from '@edgeai/schemas';
import type { Extracted } from '../document-file';

/** The exit code for a parser's failure that no caller was waiting for. */
export const STRAY_FAILURE = 65;

export interface Batch {
  sections: Section[];
  fractionDone: number;
}

/** A failure travels as a result, because a file that fails can bloat the process too. */
export type Outcome = ({ extracted: Extracted } | { failure: Failure }) & { residentMb: number };
