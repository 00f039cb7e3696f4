import type { Store } from '@edgeai/store';
import { Ledger } from './engine/ledger';
import { Results } from './engine/results';
import { StoredFiles } from './files/stored-files';

/** All that is stored about batches. */
export class Shelves {
  readonly ledger: Ledger;
  readonly results: Results;
  readonly files: StoredFiles;

  constructor(store: Store) {
    this.ledger = new Ledger(store);
    this.results = new Results(store);
    this.files = new StoredFiles(store);
  }
}
