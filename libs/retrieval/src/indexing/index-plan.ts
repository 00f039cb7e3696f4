export const NO_MODEL = 'none';

/** Raise it when terms, weights or chunks come to be made differently. Every index is then rebuilt. */
export const INDEX_FORMAT = 1;

/** One collection of vectors, all from one model. */
export interface Generation {
  collection: string;
  /** `NO_MODEL` once its vectors are of no use, and only its terms are. */
  model: string;
  dimensions: number;
  format: number;
}

/** Which collections there are. It is kept in the store, so that all rag workers agree on it. */
export interface IndexPlan {
  /** The setting of the worker that started last. */
  wanted: string;
  /** The one that is searched. */
  active: Generation;
  /** The one that takes over once it holds every record. */
  building?: Generation;
  /** Set until the newest collection holds every record. Records are touched user by user, and then waited for. */
  filling?: { touchedUpTo?: string; touchedAt?: number };
  /** Collections that are yet to be dropped. */
  retired: string[];
  /** The store's, when these collections were begun. */
  restoreId?: string;
}

export function fits(generation: Generation | undefined, model: string): boolean {
  return generation?.model === model && generation.format === INDEX_FORMAT;
}

/**
 * For collections whose vectors their model no longer makes. The active one goes on by words, and one that was being
 * built is given up. Either way the plan then lacks the model that is wanted, so the keeper builds for it.
 */
export function withoutVectorsOf(plan: IndexPlan, collections: readonly string[]): IndexPlan {
  const { active, building, retired } = plan;
  return {
    ...plan,
    ...(collections.includes(active.collection) && { active: { ...active, model: NO_MODEL } }),
    ...(building &&
      collections.includes(building.collection) && { building: undefined, retired: [...retired, building.collection] }),
  };
}

export function generationsOf({ active, building }: IndexPlan): Generation[] {
  return building ? [active, building] : [active];
}
