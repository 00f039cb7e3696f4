import type { Client } from '@edgeai/client';
import { createContext, use } from 'react';

export const ApiContext = createContext<Client | undefined>(undefined);

/** The typed client of the signed-in user. */
export function useApi(): Client {
  const api = use(ApiContext);
  if (!api) throw new Error('Nobody is signed in');
  return api;
}
