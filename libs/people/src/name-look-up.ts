import type { UserId } from '@edgeai/schemas';
import type { Connection } from './connection';
import type { Connections } from './connections';
import { nameTerms } from './full-names';

const FEW = 7;

type LookUp = (among: readonly string[], limit: number) => Promise<Connection[]>;

/** `withNameAmong` for parts of `terms`. Most texts name few people or none, and then one query serves every call. */
export async function nameLookUp(connections: Connections, userId: UserId, terms: readonly string[]): Promise<LookUp> {
  const query: LookUp = async (among, limit) =>
    among.length === 0 ? [] : connections.withNameAmong(userId, among, limit);
  const all = await query(terms, FEW);
  if (all.length === FEW) return query;
  return (among, limit) =>
    Promise.resolve(all.filter(({ name }) => nameTerms(name).some((term) => among.includes(term))).slice(0, limit));
}
