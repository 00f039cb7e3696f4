import type { UserKey } from '@edgeai/crypto';
import type { CollectionDefinition, EncryptionPolicy, KeyDefinition } from './collection-definition';
import type { Comparison, Row, Scalar } from './driver';

export type Range = Partial<Record<'gt' | 'gte' | 'lt' | 'lte', number>>;
/** For a key of terms. With `all`, name the rarest term first: its matches are the ones that are read. */
export type Terms = { all: readonly string[] } | { any: readonly string[] };
export type Where<Key extends string> = Partial<Record<Key, Scalar | Range | Terms>>;

/** 96 bits, as a record can have thousands of terms. */
const TERM_HASH_LENGTH = 24;
const rangeOperators = new Set(['gt', 'gte', 'lt', 'lte']);

/** Turns documents into sealed rows and back, and conditions into comparisons on stored keys. */
export class RowCodec<Document, Key extends string> {
  constructor(
    private readonly definition: CollectionDefinition<Document, Key>,
    private readonly policy: EncryptionPolicy,
  ) {}

  encode(userKey: UserKey, identity: Pick<Row, 'userId' | 'id' | 'version'>, document: Document): Row {
    const { name, keys: definitions, expiresAt, plainWhenSelective } = this.definition;
    const keys: Row['keys'] = {};
    for (const [key, { of }] of Object.entries<KeyDefinition<Document>>(definitions)) {
      const value = of(document);
      if (value === null) continue;
      // Sorted, so that the order of the words is not stored.
      keys[key] =
        typeof value === 'object'
          ? this.storedTerms(userKey, key, value).sort()
          : this.storedValue(userKey, key as Key, value);
    }
    const row = { ...identity, keys, expiresAt: expiresAt?.(document) ?? undefined };
    const json = JSON.stringify(document);
    // Plain text is still authenticated, so write access to the database is not enough to forge a record.
    return this.policy === 'selective' && plainWhenSelective?.(document)
      ? { ...row, plain: json, sealed: userKey.sealRecord([name, identity.id, json], '') }
      : { ...row, sealed: userKey.sealRecord([name, identity.id], json) };
  }

  /** Reads either form whatever the policy is now, so the policy can be changed at any time. */
  decode(userKey: UserKey, { id, plain, sealed }: Row): Document {
    const opened = userKey.openRecord([this.definition.name, id, ...(plain === undefined ? [] : [plain])], sealed);
    return JSON.parse(plain ?? opened) as Document;
  }

  /** Without a user's key, only keys that are stored as they are can be compared. */
  comparisons(userKey: UserKey | undefined, where: Where<Key>): Comparison[] {
    return (Object.entries(where) as [Key, Where<Key>[Key]][]).flatMap(([key, condition]): Comparison[] => {
      const { kind } = this.definition.keys[key];
      if (typeof condition === 'object' && kind === 'terms') {
        const [operator, terms] =
          'all' in condition
            ? (['all', condition.all] as const)
            : (['any', (condition as { any?: unknown }).any] as const);
        const value = this.storedTerms(userKey, key, terms);
        // Asking for all of no terms finds nothing, so that an empty search cannot match, or delete, everything.
        return [{ key, operator: value.length === 0 ? 'any' : operator, value }];
      }
      if (typeof condition !== 'object' || kind !== 'number') {
        return [{ key, operator: 'eq', value: this.storedValue(userKey, key, condition) }];
      }
      return Object.entries<number | undefined>(condition as Range).flatMap(([operator, value]) => {
        if (!rangeOperators.has(operator)) throw new TypeError(`The range on "${key}" has an unknown operator`);
        if (value === undefined) return [];
        return [{ key, operator: operator as keyof Range, value: this.storedValue(userKey, key, value) }];
      });
    });
  }

  private storedTerms(userKey: UserKey | undefined, key: string, terms: unknown): string[] {
    if (!userKey || !Array.isArray(terms)) throw new TypeError(`The value for "${key}" is not a list of terms`);
    const purpose = `${this.definition.name}.${key}`;
    return [...new Set(terms.map(String))].map((term) => userKey.hash(purpose, term).slice(0, TERM_HASH_LENGTH));
  }

  /** The run-time check is what keeps an operator object out of a query should validation ever miss one. */
  private storedValue(userKey: UserKey | undefined, key: Key, value: unknown): Scalar {
    const { kind } = this.definition.keys[key];
    if (kind === 'number' && typeof value === 'number' && Number.isFinite(value)) return value;
    if (kind === 'id' && typeof value === 'string') return value;
    if (kind === 'text' && typeof value === 'string' && userKey) {
      return userKey.hash(`${this.definition.name}.${key}`, value);
    }
    throw new TypeError(`The value for "${key}" does not fit a key of kind ${kind}`);
  }
}
