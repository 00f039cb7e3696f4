import type { Section, UserId } from '@edgeai/schemas';
import type { Collection, Store } from '@edgeai/store';

/** Checking a hit reads one part, and indexing can stop and go on between any two. */
export const PART_CHARACTERS = 16_000;

interface Part {
  documentId: string;
  sections: Section[];
}

export interface PartWriter {
  add(sections: readonly Section[]): void;
  /** Resolves with the number of parts once all are stored. */
  end(): Promise<number>;
}

/** The text that was read from documents, sealed in parts. */
export class DocumentTexts {
  private readonly collection: Collection<Part, 'documentId'>;

  constructor(store: Store) {
    this.collection = store.collection({
      name: 'documentParts',
      keys: { documentId: { kind: 'id', of: ({ documentId }) => documentId } },
      indexes: [{ keys: ['documentId'] }],
    });
  }

  writer(userId: UserId, documentId: string, edition: number): PartWriter {
    let [count, characters] = [0, 0];
    let held: Section[] = [];
    let writes: Promise<unknown> = Promise.resolve();
    const flush = (): void => {
      if (held.length === 0) return;
      const [id, sections] = [`${documentId}.${edition}.${count++}`, held];
      [held, characters] = [[], 0];
      writes = writes.then(() => this.collection.insert(userId, id, { documentId, sections }));
      // `end` reports a failure, and until then it must not count as unhandled.
      writes.catch(() => undefined);
    };
    return {
      add(sections) {
        for (const section of sections) {
          // A section also costs its heading and a passage of its own, however short it is.
          const cost = section.text.length + (section.heading?.length ?? 0) + 100;
          if (characters + cost > PART_CHARACTERS) flush();
          held.push(section);
          characters += cost;
        }
      },
      async end() {
        flush();
        await writes;
        return count;
      },
    };
  }

  async part(userId: UserId, documentId: string, edition: number, part: number): Promise<Section[]> {
    return (await this.collection.get(userId, `${documentId}.${edition}.${part}`))?.document.sections ?? [];
  }

  async delete(userId: UserId, documentId: string): Promise<void> {
    await this.collection.deleteWhere(userId, { documentId });
  }
}
