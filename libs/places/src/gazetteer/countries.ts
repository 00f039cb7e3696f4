import { keyOf } from './key-of';

export interface Country {
  code: string;
  name: string;
  capital: string;
  /** The keys of all its names. */
  keys: string[];
}

const MORE_NAMES: Record<string, string[]> = {
  AE: ['UAE'],
  CD: ['DRC', 'DR Congo'],
  CG: ['Congo'],
  CI: ['Ivory Coast'],
  CV: ['Cape Verde'],
  CZ: ['Czech Republic', 'Czechia'],
  GB: ['UK', 'Britain', 'Great Britain'],
  KR: ['Korea'],
  NL: ['Holland'],
  NZ: ['NZ'],
  TR: ['Turkey'],
  VA: ['Vatican'],
};

export async function loadCountries(): Promise<Country[]> {
  const { countries } = await import('countries-list');
  return Object.entries(countries).map(([code, { name, native, alias = [], capital }]) => ({
    code,
    name,
    capital,
    keys: [name, native, ...alias, ...(MORE_NAMES[code] ?? [])].map(keyOf),
  }));
}
