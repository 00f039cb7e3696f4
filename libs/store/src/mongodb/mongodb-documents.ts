import type { Binary, Filter as MongoFilter } from 'mongodb';
import type { Filter, Order, Row, Table } from '../driver';

export interface RowDocument extends Omit<Row, 'expiresAt' | 'sealed'> {
  _id: string;
  /** A date, as a TTL index requires. */
  expiresAt?: Date;
  sealed: Buffer | Binary;
}

export interface NewDocument extends RowDocument {
  sealed: Buffer;
}

export type Selector = MongoFilter<RowDocument>;

export function field(key: string): string {
  return `keys.${key}`;
}

export function documentId(userId: string, id: string): string {
  return JSON.stringify([userId, id]);
}

/** The ids of one user's documents, which the index of `_id` serves in every collection. */
export function ownedIds(userId: string, afterId?: string): { $gt: string; $lt: string } {
  const opening = `[${JSON.stringify(userId)},`;
  // Each goes on with a quotation mark, and `#` is the character after that.
  return { $gt: afterId === undefined ? opening : documentId(userId, afterId), $lt: `${opening}#` };
}

export function documentOf({ expiresAt, ...row }: Row): NewDocument {
  const expiry = expiresAt === undefined ? undefined : new Date(expiresAt);
  return { _id: documentId(row.userId, row.id), ...row, expiresAt: expiry };
}

export function rowOf({ userId, id, version, keys, expiresAt, plain, sealed }: RowDocument): Row {
  const bytes = '_bsontype' in sealed ? Buffer.from(sealed.value()) : sealed;
  return { userId, id, version, keys, expiresAt: expiresAt?.getTime(), plain, sealed: bytes };
}

/** The TTL monitor runs once a minute, so every read hides what has expired since. */
export function live(): Selector {
  return { expiresAt: { $not: { $lte: new Date() } } };
}

export function selectorOf(table: Table, { userId, comparisons }: Filter, order?: Order): Selector {
  const parts: Selector[] = comparisons.map(({ key, operator, value }) => ({
    [field(key)]: { [operator === 'any' ? '$in' : `$${operator}`]: value },
  }));
  if (userId !== null) parts.push({ userId });
  if (order) parts.push({ [field(order.key)]: { $exists: true } });
  if (order?.after) {
    const { value, id } = order.after;
    const [from, beyond] = order.descending ? ['$lte', '$lt'] : ['$gte', '$gt'];
    parts.push(
      // Implied by the next line, but this form gives the index scan its starting point.
      { [field(order.key)]: { [from]: value } },
      { $or: [{ [field(order.key)]: { [beyond]: value } }, { id: { [beyond]: id } }] },
    );
  }
  if (table.expires) parts.push(live());
  return parts.length > 0 ? { $and: parts } : {};
}
