import { freeText, label, timeZoneSchema, type UserId } from '@edgeai/schemas';
import type { Collection, Store } from '@edgeai/store';
import { z } from 'zod';

const homeSchema = z.union(
  [
    label(200),
    z.strictObject({
      name: label(200).optional(),
      lat: z.number().min(-90).max(90),
      lon: z.number().min(-180).max(180),
    }),
  ],
  { error: 'must be the name of a place, or {lat, lon} in degrees with an optional name' },
);

const localeSchema = z
  .string()
  .regex(/^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i, 'must be a language tag such as en-GB');

const settings = {
  timeZone: timeZoneSchema,
  locale: localeSchema.nullable().describe('Decides whether 3/4 is in March or April.'),
  persona: freeText(2000).nullable().describe('How the assistant should speak and behave.'),
  phrasing: z.enum(['template', 'model']).describe('Who words the answer to an exact query.'),
  home: homeSchema.nullable(),
  welcomed: z.boolean().describe('The first visit to the web page is done.'),
};

export const profileSchema = z
  .object({ userId: z.string(), admin: z.boolean().describe('Of the token or key that asks.'), ...settings })
  .meta({ id: 'Profile' });
export type Profile = Omit<z.infer<typeof profileSchema>, 'admin'>;

const IGNORED = 'Ignored, so that settings can be sent back as read.';

export const profileChangesSchema = z
  .strictObject({ ...settings, userId: z.string().describe(IGNORED), admin: z.boolean().describe(IGNORED) })
  .partial()
  .meta({ id: 'ProfileChanges' });
export type ProfileChanges = z.infer<typeof profileChangesSchema>;

const ID = 'profile';
const defaults: Omit<Profile, 'userId'> = {
  timeZone: 'UTC',
  locale: null,
  persona: null,
  phrasing: 'template',
  home: null,
  welcomed: false,
};

/** Each user's settings. Only what they changed is stored. */
export class Profiles {
  private readonly collection: Collection<ProfileChanges, never>;

  constructor(store: Store) {
    this.collection = store.collection({ name: 'profiles', keys: {}, indexes: [] });
  }

  async get(userId: UserId): Promise<Profile> {
    return { ...defaults, ...(await this.collection.get(userId, ID))?.document, userId };
  }

  async update(userId: UserId, { userId: ignored, admin, ...changes }: ProfileChanges): Promise<Profile> {
    const stored =
      (await this.collection.update(userId, ID, (current) => ({ ...current, ...changes }))) ??
      (await this.collection.insert(userId, ID, changes));
    return stored ? { ...defaults, ...stored.document, userId } : this.update(userId, changes);
  }
}
