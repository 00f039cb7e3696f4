import type { UserKey } from '@edgeai/crypto';
import type { Hit, Section, UserId } from '@edgeai/schemas';
import type { Stored } from '@edgeai/store';
import { revisionPrefix } from '../indexing/revision';
import type { Neighbours, Source } from '../sources/source';
import type { Candidate } from './fuse';

export interface Passage {
  hit: Hit;
  cosine: number | undefined;
  /** The title that it was indexed with. */
  context: string | undefined;
  citable: boolean;
}

function once<Value>(known: Map<string, Value>, key: string, load: () => Value): Value {
  const value = known.get(key) ?? load();
  known.set(key, value);
  return value;
}

/** Checks one search's candidates against the store, which alone has their text. */
export class PassageReader {
  private readonly records = new Map<string, Promise<Stored<unknown> | undefined>>();
  private readonly parts = new Map<string, Section[] | Promise<Section[]>>();

  constructor(
    private readonly sources: readonly Source[],
    private readonly userId: UserId,
    private readonly key: UserKey,
  ) {}

  /** Undefined when the record has been deleted or rewritten since it was indexed. */
  async read(candidate: Candidate): Promise<Passage | undefined> {
    const { recordId: id, part, revision, score, cosine } = candidate;
    const { source, stored } = await this.recordOf(candidate);
    if (!source || !stored) return undefined;
    const { content, context, citable, ...about } = source.describe(stored.document);
    if (!revision.startsWith(revisionPrefix(this.key, id, content))) return undefined;
    const sections = await once(this.parts, `${source.kind} ${id} ${part}`, () =>
      source.sections(this.userId, stored, part),
    );
    const section = sections[candidate.section];
    if (!section) return undefined;
    const text = section.text.slice(candidate.start, candidate.end).trim();
    const hit = { kind: source.kind, id, ...about, ...section, text, score };
    return { hit, cosine, context, citable: citable?.includes(candidate.section) ?? true };
  }

  async neighbours(candidate: Candidate, count: number): Promise<Neighbours> {
    const { source, stored } = await this.recordOf(candidate);
    return (stored && (await source?.neighbours?.(this.userId, stored, count))) ?? [[], []];
  }

  private async recordOf({ kind, recordId }: Candidate): Promise<{ source?: Source; stored?: Stored<unknown> }> {
    const source = this.sources.find((each) => each.kind === kind);
    if (!source) return {};
    const load = async (): Promise<Stored<unknown> | undefined> => {
      const stored = await source.feed.get(this.userId, recordId);
      // After a backup is restored, the index can know records that the store does not.
      if (!stored) await source.feed.removals.report(this.userId, [recordId]);
      return stored;
    };
    return { source, stored: await once(this.records, `${kind} ${recordId}`, load) };
  }
}
