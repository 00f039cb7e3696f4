import { type ProfileChanges, profileChangesSchema } from '@edgeai/accounts';
import { sampleListSchema } from '@edgeai/sample-data';
import { z } from 'zod';
import { section, skip } from '../section';

export const settings = section<ProfileChanges>({
  name: 'settings',
  collection: 'profiles',
  schema: z.object(profileChangesSchema.omit({ userId: true, admin: true }).shape),
  /** A setting that the user has made here stands, and the others are filled in. */
  async adopt(line, { store, userId, id, insert }) {
    if (id !== 'profile') throw skip('id: must be "profile"');
    if (await insert(line)) return true;
    let isFilled = false;
    await store.named<ProfileChanges>('profiles').update(userId, id, (current) => {
      isFilled = Object.keys(line).some((name) => !(name in current));
      return isFilled ? { ...line, ...current } : undefined;
    });
    return isFilled;
  },
});

export const sampleData = section({ name: 'sample-data', collection: 'sampleData', schema: sampleListSchema });

export const apiKeys = section<{ digest?: string }>({
  name: 'api-keys',
  collection: 'apiKeys',
  exported: ({ digest, ...described }) => described,
  schema: z.object({}),
  adopt: () => Promise.reject(skip('An API key is exported without its secret. Create a new one.')),
});
