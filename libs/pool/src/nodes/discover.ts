import { lookup } from 'node:dns/promises';
import { isIPv6 } from 'node:net';

/** Gives the addresses of a name, which are none if it does not exist. */
export type Resolver = (host: string) => Promise<string[]>;

/** Through the system, so that a pod's search domains apply. */
export const systemResolver: Resolver = async (host) => {
  try {
    return (await lookup(host, { all: true })).map(({ address }) => address);
  } catch (error) {
    // A headless Service without a ready pod has no records.
    if (['ENOTFOUND', 'ENODATA'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
};

/** The URL of each node behind a name. */
export async function discover(url: string, resolve: Resolver): Promise<string[]> {
  const addresses = await resolve(new URL(url).hostname);
  // A dual-stack pod has an address of each kind, and must not count twice.
  const older = addresses.filter((address) => !isIPv6(address));
  const hosts = older.length > 0 ? older : addresses.map((address) => `[${address}]`);
  return [...new Set(hosts)]
    .sort()
    .map((hostname) => Object.assign(new URL(url), { hostname }).href.replace(/\/$/, ''));
}
