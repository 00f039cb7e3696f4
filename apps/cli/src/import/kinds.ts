/** What a file can be imported as. Contacts and calendars share a route, which tells them apart. */
export const kinds = ['contacts', 'calendar', 'document', 'journal', 'voice-note', 'export'] as const;
export type Kind = (typeof kinds)[number];
